package hep.caliburn.kinematics;

import hep.caliburn.lanes.Complex;
import hep.caliburn.lanes.Real;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/**
 * The momenta, invariants and spinors of a point, with every leg taken as outgoing. None is a difference of large
 * numbers: a momentum transfer of 1e-28 GeV^2 has all its digits.
 */
public final class Kinematics {
    private final Point point;
    private final int outgoing;
    private final Map<Integer, Momentum> momenta = new HashMap<>();
    private final Map<Integer, Real> invariants = new HashMap<>();

    public Kinematics(Point point) {
        this.point = point;
        outgoing = point.outgoingLegs();
    }

    public Point point() {
        return point;
    }

    /** The sum of a set of legs, in which the beams count as negative. */
    public Momentum momentum(int legs) {
        if (Legs.contains(legs, Legs.SECOND_BEAM)) {
            return momentum(others(legs)).negate();
        }
        return momenta.computeIfAbsent(legs, unused -> {
            if (legs == outgoing) {
                return point.total();
            }
            return Legs.contains(legs, Legs.FIRST_BEAM) ? transfer(legs & outgoing) : point.sum(legs);
        });
    }

    /** The square of {@link #momentum}. */
    public Real invariant(int legs) {
        if (Legs.contains(legs, Legs.SECOND_BEAM)) {
            return invariant(others(legs));
        }
        Real known = invariants.get(legs);
        if (known == null) {
            known = Legs.contains(legs, Legs.FIRST_BEAM) ? spacelike(legs) : timelike(legs);
            invariants.put(legs, known);
        }
        return known;
    }

    /** The spinor of helicity + along a leg's own direction, whose components have the squared sum E + |p|. */
    public Weyl spinor(int leg) {
        Momentum p = point.momentum(leg);
        if (leg < Legs.FIRST_OUTGOING) {
            return leg == Legs.FIRST_BEAM
                    ? Weyl.of(Complex.of(p.plus().sqrt()), Complex.ZERO)
                    : Weyl.of(Complex.ZERO, Complex.of(p.minus().sqrt()));
        }
        if (point.massSquared(leg) == 0) {
            return lightConeSpinor(leg);
        }
        Real length = p.lengthSquared().sqrt();
        Real large = length.plus(p.pz().abs());
        Real ahead = p.pz().ifPositive(large, p.ptSquared().over(large));
        Real up = energyPlusLength(leg).times(ahead).over(length).times(0.5).sqrt();
        return Weyl.of(Complex.of(up), new Complex(p.px(), p.py()).times(up.over(ahead)));
    }

    /** E + |p| of a leg. */
    public Real energyPlusLength(int leg) {
        Momentum p = point.momentum(leg);
        if (leg < Legs.FIRST_OUTGOING) {
            return leg == Legs.FIRST_BEAM ? p.plus() : p.minus();
        }
        return p.energy()
                .plus(
                        point.massSquared(leg) == 0
                                ? p.energy()
                                : p.lengthSquared().sqrt());
    }

    private int others(int legs) {
        return (Legs.BEAMS | outgoing) & ~legs;
    }

    /** Some outgoing legs less the e- beam. Each light-cone component comes from the side on which it is small. */
    private Momentum transfer(int near) {
        int far = outgoing & ~near;
        Momentum electron = point.momentum(Legs.FIRST_BEAM);
        Momentum positron = point.momentum(Legs.SECOND_BEAM);
        Momentum sum = point.sum(near);
        Real plus = positron.plus().minus(Momentum.sum(point.outgoing(), far).plus());
        Real minus = sum.minus().minus(electron.minus());
        if (isScattered(near, Legs.FIRST_BEAM)) {
            minus = gain(electron, sum, plus.negate());
        } else if (isScattered(far, Legs.SECOND_BEAM)) {
            plus = gain(positron.mirrored(), point.sum(far).mirrored(), minus).negate();
        }
        return new Momentum(plus, minus, sum.px(), sum.py());
    }

    private boolean isScattered(int legs, int from) {
        double beam = point.massSquared(from);
        return beam > 0 && Legs.size(legs) == 1 && point.massSquared(Legs.first(legs)) == beam;
    }

    /** The E - pz that an electron along +z gains as it loses this much E + pz. */
    private Real gain(Momentum before, Momentum after, Real loss) {
        return loss.times(before.minus()).plus(after.ptSquared()).over(after.plus());
    }

    private Real spacelike(int legs) {
        if (!point.hasMassiveBeam()) {
            int near = legs & outgoing;
            int far = outgoing & ~legs;
            if (Legs.size(near) == 1) {
                return timelike(near)
                        .minus(point.first().lightCone().times(point.sum(near).minus()));
            }
            if (Legs.size(far) == 1) {
                return timelike(far)
                        .minus(point.second().lightCone().times(point.sum(far).plus()));
            }
        }
        return momentum(legs).massSquared();
    }

    private Real timelike(int legs) {
        if (legs == outgoing) {
            return point.s();
        }
        int[] leg = Legs.of(legs);
        Real sum = Real.of(Arrays.stream(leg).mapToDouble(point::massSquared).sum());
        for (int j = 1; j < leg.length; j++) {
            for (int i = 0; i < j; i++) {
                sum = sum.plus(twiceProduct(leg[i], leg[j]));
            }
        }
        return sum;
    }

    /** A sum of positive terms, precise for a light pair of any energy. */
    private Real twiceProduct(int i, int j) {
        Real first = point.momentum(i).plus();
        Real second = point.momentum(j).plus();
        return lightConeSpinor(i)
                .cross(lightConeSpinor(j))
                .absSquared()
                .plus(second.over(first)
                        .times(point.massSquared(i))
                        .plus(first.over(second).times(point.massSquared(j))));
    }

    private Weyl lightConeSpinor(int leg) {
        Momentum p = point.momentum(leg);
        Real up = p.plus().sqrt();
        return Weyl.of(Complex.of(up), new Complex(p.px(), p.py()).times(up.inverse()));
    }
}
