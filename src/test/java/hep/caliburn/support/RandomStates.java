package hep.caliburn.support;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;

/** Final states of any kind, made by letting the particles of a simple one radiate and split. */
public final class RandomStates {
    private static final List<String> BEAMS = List.of("e- e+", "mu- mu+");
    private static final List<String> PAIRS = List.of(
            "e- e+", "mu- mu+", "ta- ta+", "ve ve~", "vm vm~", "u u~", "b b~", "t t~", "w+ w-", "z z", "z h", "z a",
            "a a");
    private static final Map<String, List<String>> SPLITS = Map.of(
            "z",
            List.of("mu- mu+", "e- e+", "b b~", "ve ve~", "z h", "w+ w-"),
            "w+",
            List.of("ve e+", "u d~", "t b~", "w+ h"),
            "w-",
            List.of("mu- vm~", "s c~", "w- z"),
            "t",
            List.of("b w+", "t g", "t h"),
            "b",
            List.of("b g"),
            "u",
            List.of("u g", "d w+"),
            "g",
            List.of("g g", "c c~"),
            "h",
            List.of("h h", "ta- ta+"),
            "e-",
            List.of("ve w-", "e- z"));

    private RandomStates() {}

    /** Such as "mu- mu+ > t t~ g". */
    public static String draw(SplittableRandom random, int particles) {
        List<String> names = new ArrayList<>(List.of(pick(PAIRS, random).split(" ")));
        while (names.size() < particles) {
            String parent = names.remove(random.nextInt(names.size()));
            names.addAll(List.of((SPLITS.containsKey(parent) && random.nextInt(5) > 0
                            ? pick(SPLITS.get(parent), random)
                            : parent + " a")
                    .split(" ")));
        }
        return pick(BEAMS, random) + " > " + String.join(" ", names);
    }

    private static String pick(List<String> choices, SplittableRandom random) {
        return choices.get(random.nextInt(choices.size()));
    }
}
