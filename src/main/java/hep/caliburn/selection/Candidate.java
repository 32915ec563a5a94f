package hep.caliburn.selection;

import hep.caliburn.model.Species;
import hep.caliburn.process.ParticleClass;
import hep.caliburn.request.RequestException;
import hep.caliburn.request.Words;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;

/** One set of particles in each event: of all that match, the one with the least value of a term. */
public final class Candidate {
    private static final Pattern NAME = Pattern.compile("[A-Za-z]\\w{0,30}");

    final Term distance;
    final List<String> arguments;

    /** Reads a text such as {@code closest(m(mu-, mu+), 91.19)}. */
    public Candidate(String name, String text, UnaryOperator<String> names) {
        if (!NAME.matcher(name).matches()
                || name.equalsIgnoreCase(Bindings.MISSING)
                || name.equalsIgnoreCase(Bindings.LOST)
                || (ParticleClass.exists(name)
                        && Species.named(name).filter(Species::isHeavy).isEmpty())) {
            throw new RequestException(
                    Words.quote(name)
                            + " cannot name a candidate. Take a word of letters and digits that is no light particle and no class, such as Z or pair.");
        }
        distance = new CutParser(text.strip(), names, Definitions.NONE).wholeChoice();
        List<List<String>> lists = distance.measurements()
                .map(Term.Measurement::arguments)
                .filter(list -> !list.isEmpty() && !list.equals(List.of(Bindings.MISSING)))
                .distinct()
                .toList();
        if (lists.size() != 1
                || !lists.get(0).stream().allMatch(one -> Bindings.isName(one) || Bindings.isNumber(one))
                || distance.measurements().anyMatch(m -> m.observable() == Observable.COUNT)) {
            throw new RequestException("all observables in " + Words.quote(text)
                    + " must have the same particles, as in \"closest(m(mu-, mu+), 91.19)\".");
        }
        arguments = lists.get(0);
    }
}
