package hep.caliburn.corrections.loop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import hep.caliburn.lanes.Real;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RenormalisationTest {
    private static final Electroweak MODEL = new Electroweak(1 / 132.0, 80, 91, 125, 173);
    private static final double UNIT = MODEL.alpha() / (4 * Math.PI);
    private static final Regulators USUAL = new Regulators(50, 1, 1e-3);
    private static final Numerators NUMERATORS = new Numerators(MODEL);
    private static final SelfEnergies SELF = new SelfEnergies(MODEL, NUMERATORS, USUAL);

    @Test
    void thePhotonStaysMasslessAndMixesOnlyThroughTheW() {
        assertThat(SELF.transverse(Field.PHOTON, Field.PHOTON, 0)).isCloseTo(0, within(1e-10));
        double closed = 2 * UNIT * 80 * 80 / Math.sqrt(MODEL.sin2w() * MODEL.cos2w()) * 2 * Math.log(80.0 / 50);
        assertThat(SELF.transverse(Field.PHOTON, Field.Z, 0)).isCloseTo(closed, within(1e-10));
    }

    @Test
    void aHeavyTopQuarkGivesVeltmansRho() {
        Electroweak heavy = new Electroweak(MODEL.alpha(), 80, 91, 125, 1e5);
        SelfEnergies self = new SelfEnergies(heavy, new Numerators(heavy), USUAL);
        double rho = self.transverse(Field.Z, Field.Z, 0) / (91 * 91)
                - self.transverse(Field.W_PLUS, Field.W_PLUS, 0) / (80 * 80);
        assertThat(rho).isCloseTo(3 * UNIT * 1e10 / (4 * MODEL.sin2w() * 80 * 80), withinPercentage(1e-3));
    }

    @Test
    void theSlopeIsTheDerivative() {
        double difference = (SELF.transverse(Field.Z, Field.Z, 8001) - SELF.transverse(Field.Z, Field.Z, 7999)) / 2;
        assertThat(SELF.slope(Field.Z, 8000)).isCloseTo(difference, within(1e-9));
    }

    @Test
    void theCouplingsRunAsTheStandardModelsBetaFunctionsSay() {
        Counterterms low = new Counterterms(MODEL, NUMERATORS, USUAL);
        Counterterms high = new Counterterms(MODEL, NUMERATORS, new Regulators(50 * Math.exp(0.5), 1, 1e-3));
        // The photon's diagram has e^2 and the neutrino's g^2, whose coefficients are 11/3 and -19/6.
        ToDoubleFunction<Counterterms> angle = terms ->
                terms.relative(Field.Multiplet.PHOTON, true, 1e5) - terms.relative(Field.Multiplet.NEUTRINO, true, 1e5);
        assertThat(angle.applyAsDouble(high) - angle.applyAsDouble(low))
                .isCloseTo(UNIT * (11.0 / 3 + 19.0 / 6 / MODEL.sin2w()), within(1e-12));
    }

    @Test
    void diracMatricesContractInDDimensions() {
        Expression sandwich = Expression.gamma('a')
                .times(Expression.gamma(Symbols.MINUS))
                .times(Expression.gamma('a'))
                .ordered(false);
        assertThat(sandwich.terms())
                .isEqualTo(Map.of(new Expression.Product("", "C", 0), new Expression.Factor(-2, -1)));
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aHardPhotonObeysItsWardIdentity(boolean left) {
        // W bosons of energy 100 and momentum 60, and the photon that balances them.
        Real[] minus = vector(100, 36, 48, 0);
        Real[] plus = vector(100, 0, -36, 48);
        double k = Math.sqrt(36 * 36 + 12 * 12 + 48 * 48);
        List<Real[]> bosons = List.of(minus, plus, vector(k, -36, -12, -48));
        List<Numerators.Term> terms = NUMERATORS.trees(Leg.ofPair(left, true));
        for (Waves waves : Waves.all(left, Real.of(100 + k / 2), 80, bosons)) {
            double size = waves.amplitude(terms, MODEL).absSquared().constant();
            waves.put(Symbols.PHOTON_WAVE, bosons.get(2));
            assertThat(waves.amplitude(terms, MODEL).absSquared().constant()).isLessThan(1e-20 * size);
        }
    }

    private static Real[] vector(double... components) {
        return Arrays.stream(components).mapToObj(Real::of).toArray(Real[]::new);
    }
}
