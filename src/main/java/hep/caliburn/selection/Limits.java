package hep.caliburn.selection;

import hep.caliburn.kinematics.Legs;
import java.util.Arrays;
import java.util.List;

/**
 * Bounds that every point within the cuts obeys. They come from the plain comparisons among the cuts, and are loose
 * wherever a cut has another form.
 */
public final class Limits {
    private final double[] energy;
    private final double[] pt;
    private final double[] transfer;
    private final double[] lowestCosine;
    private final double[] highestCosine;
    private final double[] lowestMass;
    private final double[] highestMass;
    private final double[] openingCosine;

    private final double[] separation;
    private final List<Double> masses;
    private final List<Condition> conditions;
    private final boolean massesAlone;

    /** With the mass of each leg. */
    Limits(List<Condition> conditions, List<Double> masses) {
        this(conditions, masses, false);
    }

    private Limits(List<Condition> conditions, List<Double> masses, boolean massesAlone) {
        this.conditions = conditions;
        this.massesAlone = massesAlone;
        int legs = masses.size();
        this.masses = masses;
        separation = new double[1 << legs];
        energy = new double[legs];
        pt = new double[legs];
        transfer = new double[legs];
        lowestCosine = filled(legs, -1);
        highestCosine = filled(legs, 1);
        lowestMass = new double[1 << legs];
        highestMass = filled(1 << legs, Double.POSITIVE_INFINITY);
        openingCosine = filled(1 << legs, 1);
        for (Condition condition : massesAlone ? List.<Condition>of() : conditions) {
            if (condition instanceof Condition.Less less) {
                if (less.larger() instanceof Term.Constant high) {
                    bound(less.smaller(), Double.NEGATIVE_INFINITY, high.number());
                } else if (less.smaller() instanceof Term.Constant low) {
                    bound(less.larger(), low.number(), Double.POSITIVE_INFINITY);
                }
            }
        }
        for (int pair = 0; pair < separation.length; pair++) {
            if (separation[pair] > 0) {
                int[] leg = Legs.of(pair);
                double least = 2 * pt[leg[0]] * pt[leg[1]] * (1 - StrictMath.cos(Math.min(Math.PI, separation[pair])));
                lowestMass[pair] = Math.max(lowestMass[pair], Math.sqrt(least));
            }
        }
    }

    /** Only the bounds that a recoil leaves as they are: those on masses. */
    Limits invariant() {
        Limits invariant = new Limits(conditions, masses, true);
        System.arraycopy(lowestMass, 0, invariant.lowestMass, 0, lowestMass.length);
        System.arraycopy(highestMass, 0, invariant.highestMass, 0, highestMass.length);
        return invariant;
    }

    /** With the bounds of a zone too. */
    public Limits within(Zone zone) {
        Limits within = new Limits(conditions, masses);
        if (massesAlone) {
            within = within.invariant();
        }
        for (Bound bound : zone.bounds()) {
            within.bound(bound.observable(), bound.legs(), bound.low(), bound.high());
        }
        return within;
    }

    public double energy(int leg) {
        return Math.max(energy[leg], pt[leg]);
    }

    public double pt(int leg) {
        return pt[leg];
    }

    /** The least momentum transfer from the matching beam. */
    public double transfer(int leg) {
        return transfer[leg];
    }

    /** The largest cosine of the angle to the e- beam (direction +1) or to the e+ beam (direction -1). */
    public double cosine(int leg, int direction) {
        return direction > 0 ? highestCosine[leg] : -lowestCosine[leg];
    }

    /** Whether a plain cut keeps a leg away from the beam of a direction. */
    public boolean keepsFromBeam(int leg, int direction) {
        return cosine(leg, direction) < 1 || pt[leg] > 0 || transfer[leg] > 0;
    }

    public double lowestMass(int legs) {
        return lowestMass[legs];
    }

    public double highestMass(int legs) {
        return highestMass[legs];
    }

    public double openingCosine(int pair) {
        return openingCosine[pair];
    }

    private void bound(Term term, double low, double high) {
        if (term instanceof Term.Measurement measurement) {
            bound(measurement.observable(), measurement.legs(), low, high);
        } else if (term instanceof Term.Arithmetic arithmetic && arithmetic.right() instanceof Term.Constant constant) {
            switch (arithmetic.operator()) {
                case SQRT -> bound(arithmetic.left(), low > 0 ? low * low : Double.NEGATIVE_INFINITY, high * high);
                case ABS -> bound(arithmetic.left(), -high, high);
                case PLUS -> bound(arithmetic.left(), low - constant.number(), high - constant.number());
                case MINUS -> bound(arithmetic.left(), low + constant.number(), high + constant.number());
                default -> {}
            }
        }
    }

    private void bound(Observable observable, int legs, double low, double high) {
        if ((legs & Laboratory.MISSING) != 0) {
            return;
        }
        if (observable == Observable.MASS) {
            // The mass of all particles can lie on the limit.
            boolean whole = Legs.size(legs) == masses.size() - Legs.FIRST_OUTGOING;
            lowestMass[legs] = Math.max(lowestMass[legs], whole ? low * (1 - Rounded.SHARE) : low);
            highestMass[legs] = Math.min(highestMass[legs], Math.max(high, 0));
        } else if (observable == Observable.COSANGLE) {
            openingCosine[legs] = Math.max(-1, Math.min(openingCosine[legs], high));
        } else if (observable == Observable.ANGLE) {
            bound(Observable.COSANGLE, legs, cosDegrees(high), cosDegrees(low));
        } else if (observable == Observable.DELTA_R) {
            separation[legs] = Math.max(separation[legs], low);
        } else if (Legs.size(legs) == 1) {
            int leg = Legs.first(legs);
            switch (observable) {
                case PZ -> energy[leg] = Math.max(energy[leg], Math.max(low, -high));
                case RAPIDITY -> {
                    if (masses.get(leg) == 0) {
                        bound(Observable.ETA, legs, low, high);
                    }
                }
                case ENERGY, MOMENTUM -> energy[leg] = Math.max(energy[leg], low);
                case PT -> pt[leg] = Math.max(pt[leg], low);
                case Q2, Q2_HARD -> transfer[leg] = Math.max(transfer[leg], low);
                case THETA -> bound(Observable.COSTHETA, legs, cosDegrees(high), cosDegrees(low));
                case ETA -> bound(Observable.COSTHETA, legs, StrictMath.tanh(low), StrictMath.tanh(high));
                case COSTHETA -> {
                    lowestCosine[leg] = Math.min(1, Math.max(lowestCosine[leg], low));
                    highestCosine[leg] = Math.max(-1, Math.min(highestCosine[leg], high));
                }
                default -> {}
            }
        }
    }

    static double cosDegrees(double angle) {
        return StrictMath.cos(Math.toRadians(Math.max(0, Math.min(180, angle))));
    }

    private static double[] filled(int length, double value) {
        double[] array = new double[length];
        Arrays.fill(array, value);
        return array;
    }
}
