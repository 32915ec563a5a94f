package hep.caliburn.selection;

import static org.assertj.core.api.Assertions.assertThat;

import hep.caliburn.card.Card;
import hep.caliburn.card.Key;
import hep.caliburn.card.Settings;
import hep.caliburn.event.CrossSection;
import hep.caliburn.model.MassScheme;
import hep.caliburn.model.Masses;
import hep.caliburn.support.Cards;
import hep.caliburn.support.Statistics;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A cut and its negation share out every point, also those that lie on a limit. */
class NegationTest {
    private static final List<String> STATES = List.of("mu- vm~ u d~", "e- e+ mu- mu+", "b b~ vt vt~");

    /** Each has one value in every state. The first four sit on their limits at every point, or in some states. */
    private static final List<String> SIDES = List.of(
            "m(3, 4, 5, 6) @ 240",
            "E(3) + E(4) + E(5) + E(6) @ 240",
            "missing_mass @ 0",
            "recoil(4, 5, 6) @ m(3, 4) - m(4, 3)",
            "missing_pt @ 0",
            "E(3) @ 60",
            "abs(costheta(4)) @ 0.5",
            "max(pt(all)) @ 60",
            "min(E(visible)) @ 30",
            "m(5, 6) @ m(3, 4)",
            "E(3) @ E(3)",
            "pz(3, 4, 5, 6) @ 0");

    @Property(seed = "1", tries = 300)
    void exactlyOneOfTheTwoHolds(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        String cut = condition(random, 3);
        Card card = Cards.modern(STATES.get(random.nextInt(STATES.size())), 240);
        Acceptance with = acceptance(card, cut);
        Acceptance without = acceptance(card, "not (" + cut + ")");
        with.probes(20)
                .forEach(lab -> assertThat(with.margin(lab).constant() > 0)
                        .as(cut)
                        .isNotEqualTo(without.margin(lab).constant() > 0));
    }

    /** The neutrino's mass is 0, and momentum is conserved, whatever rounding makes of it. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            mu- vm~ u d~  | exact    | false | 0 <= missing_mass < 20; missing_mass <= 0
            mu- vm~ u d~  | physical | false | missing_mass >= 0; not (missing_mass > 0)
            e- ve~ u d~   | exact    | false | missing_mass <= 0; m(3, 4, 5, 6) >= 240; E(3, 4, 5, 6) <= 240
            e- ve~ u d~   | exact    | true  | m(3, 4, 5, 6) <= 240; missing_mass >= 0; abs(costheta(e-)) <= 1
            e- e+ mu- mu+ | exact    | false | missing_pt <= 0; missing_mass <= 0; 0 <= theta(e-) <= 180
            """)
    void aLimitThatEveryEventMeetsRemovesNothing(String state, String masses, boolean radiation, String cuts) {
        Card card = Cards.modern(state, 240)
                .with(Key.MASSES, masses)
                .with(Key.ISR, radiation)
                .with(Key.PHOTONS, radiation ? "resolved" : "collinear");
        Statistics.assertAgree(
                Cards.sigma(card.with(Key.CUTS, cuts), 0.005), Cards.sigma(card.with(Key.SEED, 2), 0.005));
    }

    /** Sampling is narrowed by the one, and cannot be by the other. */
    @ParameterizedTest
    @ValueSource(strings = {"70 <= m(u, d~) < 80.3", "all(pt(visible) >= 20)", "any(E(jet) <= 30) or missing_mass > 0"})
    void theirCrossSectionsAddUpToTheWhole(String cut) {
        Card card = Cards.paper("mu- vm~ u d~", 240);
        CrossSection whole = Cards.sigma(card, 0.003);
        CrossSection with = Cards.sigma(card.with(Key.CUTS, cut).with(Key.SEED, 2), 0.003);
        CrossSection without =
                Cards.sigma(card.with(Key.CUTS, "not (" + cut + ")").with(Key.SEED, 3), 0.003);
        Statistics.assertAgree(
                with.sigma() + without.sigma(),
                Math.hypot(with.error(), without.error()),
                whole.sigma(),
                whole.error());
    }

    private static String condition(SplittableRandom random, int depth) {
        return switch (depth == 0 ? 0 : random.nextInt(6)) {
            case 1 -> "not (" + condition(random, depth - 1) + ")";
            case 2 -> "(" + condition(random, depth - 1) + ") and (" + condition(random, depth - 1) + ")";
            case 3 -> "(" + condition(random, depth - 1) + ") or (" + condition(random, depth - 1) + ")";
            case 4 -> (random.nextBoolean() ? "any" : "all") + "(E(visible) " + comparison(random) + " 40)";
            default -> SIDES.get(random.nextInt(SIDES.size())).replace("@", comparison(random));
        };
    }

    private static String comparison(SplittableRandom random) {
        return List.of("<", "<=", ">", ">=").get(random.nextInt(4));
    }

    private static Acceptance acceptance(Card card, String cut) {
        Settings settings = new Settings(card);
        return new Acceptance(
                settings.subprocesses().get(0),
                settings.beams(),
                List.of(new Cut(cut)),
                new MassScheme(MassScheme.Kind.EXACT, Masses.PHYSICAL, false),
                Set.of());
    }
}
