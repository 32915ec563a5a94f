package hep.caliburn.process;

import hep.caliburn.model.Species;
import hep.caliburn.request.RequestException;
import hep.caliburn.request.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * A process with its decays as it is written, such as {@code z h / a, z > l+ l-, (h > w+ w-, w+ > j j)}.
 *
 * @param head the particle that decays, or for the production what stands before its arrow
 * @param products what follows the arrow, up to any /
 * @param without the particles after the /
 */
record ChainText(String head, String products, Set<Species> without, List<ChainText> decays) {
    private static final int LONGEST = 2000;
    private static final Pattern DECAY =
            Pattern.compile("\\s*([^\\s,()>=]+?)\\s*(?:=>|(?<=\\s)->|>)(.*)", Pattern.DOTALL);

    static ChainText read(String text) {
        if (text.length() > LONGEST) {
            throw refusal(text, "it is longer than " + LONGEST + " characters");
        }
        if (text.contains("$")
                || text.contains("[")
                || text.contains("{")
                || text.matches("(?s).*\\w\\s*(<=|==|=)\\s*\\d+(\\s.*)?")) {
            throw refusal(
                    text,
                    "$, [ ], { } and orders such as QED=2 are not read. Choose graphs with a /, with diagrams, or with model.qcd");
        }
        return read(text, text, false);
    }

    private static ChainText read(String whole, String text, boolean isDecay) {
        List<String> parts = new ArrayList<>();
        for (String piece : pieces(whole, text)) {
            // Commas also stand between particles.
            if (parts.isEmpty() || startsDecay(piece)) {
                parts.add(piece);
            } else {
                parts.add(parts.remove(parts.size() - 1) + "," + piece);
            }
        }
        String own = parts.get(0);
        Matcher decay = DECAY.matcher(own);
        int arrow = own.indexOf('>');
        String head = isDecay && decay.matches() ? decay.group(1) : own.substring(0, arrow + 1);
        String[] sides = own.substring(arrow + 1).split("/", 2);
        if (own.indexOf('>', arrow + 1) >= 0) {
            throw refusal(
                    whole,
                    own.contains(",")
                            ? "a decay starts with one of w+, w-, z, h, t and t~, and only that stands before its >"
                            : "a line between two > is not read. Write it as a decay, as in \"z h, z > mu- mu+\", or choose it with diagrams, as in \"Z(1, 2)\"");
        }
        Set<Species> without = sides.length == 1 ? Set.of() : forbidden(whole, sides[1]);
        return new ChainText(
                head,
                sides[0],
                without,
                parts.stream()
                        .skip(1)
                        .map(part -> read(whole, bare(part), true))
                        .toList());
    }

    private static Set<Species> forbidden(String whole, String text) {
        Set<Species> found = ProcessPattern.tokens(text.replace('/', ' ')).stream()
                .map(word -> ParticleClass.named(word.equalsIgnoreCase("w") ? "w+" : word))
                .flatMap(named -> Species.ALL.stream().filter(named::admits))
                .map(Species::particle)
                .collect(Collectors.toSet());
        if (found.isEmpty()) {
            throw refusal(whole, "a / needs the particles to leave out, as in \"/ h\"");
        }
        return found;
    }

    private static boolean startsDecay(String piece) {
        Matcher decay = DECAY.matcher(piece.replaceFirst("^[\\s(]+", ""));
        return decay.matches()
                && Species.named(decay.group(1)).filter(Species::isHeavy).isPresent();
    }

    private static String bare(String part) {
        String text = part.strip();
        return text.startsWith("(") && text.endsWith(")") ? bare(text.substring(1, text.length() - 1)) : text;
    }

    /** What stands between the commas that no parenthesis encloses. */
    private static List<String> pieces(String whole, String text) {
        List<String> pieces = new ArrayList<>();
        int depth = 0;
        int start = 0;
        for (int i = 0; i < text.length() && depth >= 0; i++) {
            depth += text.charAt(i) == '(' ? 1 : text.charAt(i) == ')' ? -1 : 0;
            if (text.charAt(i) == ',' && depth == 0) {
                pieces.add(text.substring(start, i));
                start = i + 1;
            }
        }
        if (depth != 0) {
            throw refusal(whole, "its parentheses do not match");
        }
        pieces.add(text.substring(start));
        return pieces;
    }

    Species parent() {
        return Species.named(head).orElseThrow();
    }

    static RequestException refusal(String text, String cause) {
        return new RequestException("cannot read " + Words.quote(text) + ": " + cause + ".");
    }

    @Override
    public String toString() {
        return head + " > " + products.strip();
    }
}
