package hep.caliburn.card;

import hep.caliburn.request.RequestException;
import hep.caliburn.request.Words;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** Reads the parameter points of a card. */
final class Variations {
    private static final List<Key> VARIED = List.of(
            Key.DG1Z,
            Key.DKAPPA_GAMMA,
            Key.DKAPPA_Z,
            Key.LAMBDA_GAMMA,
            Key.LAMBDA_Z,
            Key.MW,
            Key.WIDTH_W,
            Key.MT,
            Key.WIDTH_T,
            Key.KAPPA_W,
            Key.KAPPA_Z,
            Key.KAPPA_T,
            Key.KAPPA_B,
            Key.KAPPA_C,
            Key.KAPPA_TA,
            Key.KAPPA_MU,
            Key.KAPPA_LAMBDA);

    private Variations() {}

    static List<Settings.Variation> read(Card card, Parameters parameters) {
        Function<Key, String> shortName = key -> key.toString().substring("model.".length());
        List<String> keys =
                Stream.concat(Stream.of("name"), VARIED.stream().map(shortName)).toList();
        Set<String> names = new HashSet<>(Set.of("Default"));
        return card.each(Key.VARIATION, raw -> {
            Section table = new Section("variation", raw, keys);
            String name = table.read("name", Type::words);
            if (!name.matches("[\\w.=+-]{1,60}") || !names.add(name)) {
                throw new RequestException(
                        "a variation needs a name of its own, of up to 60 letters, digits and _ . = + -, not "
                                + Words.quote(name) + ".");
            }
            Card varied = card;
            for (Key key : VARIED) {
                if (table.has(shortName.apply(key))) {
                    varied = varied.with(key, table.read(shortName.apply(key), key.type::read));
                }
            }
            return new Settings.Variation(name, parameters.varied(varied).model());
        });
    }
}
