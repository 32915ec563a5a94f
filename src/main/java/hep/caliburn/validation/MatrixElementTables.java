package hep.caliburn.validation;

import hep.caliburn.MatrixElements;
import hep.caliburn.card.Card;
import hep.caliburn.card.Key;
import hep.caliburn.card.Sheet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The comparisons with MadGraph's squared matrix elements, which are resources of this package. */
public final class MatrixElementTables {
    private static final String GENERAL = "general-matrix-elements.tsv";

    public static final List<String> RESOURCES =
            List.of("matrix-elements.tsv", "massive-matrix-elements.tsv", "photon-matrix-elements.tsv", GENERAL);

    /**
     * The agreement within one scheme.
     *
     * @param difference the largest relative difference of any point and beam helicity
     * @param excess the largest ratio of a difference to its tolerance, which must stay below 1
     */
    public record Agreement(double difference, double excess) {
        Agreement worst(Agreement other) {
            return new Agreement(Math.max(difference, other.difference), Math.max(excess, other.excess));
        }

        public boolean passes() {
            return excess < 1;
        }
    }

    private MatrixElementTables() {}

    public static Map<String, Agreement> compare(boolean vector) {
        Map<String, MatrixElements> schemes = new HashMap<>();
        Map<String, Agreement> worst = new TreeMap<>();
        for (Sheet.Row row : rows()) {
            MatrixElements elements = schemes.computeIfAbsent(
                    schemeOf(row), name -> new MatrixElements(scheme(name).with(Key.VECTOR, vector)));
            worst.merge(
                    schemeOf(row) + (hasPhoton(row) && !isGeneral(row) ? " photon" : ""),
                    compare(row, elements.at(row)),
                    Agreement::worst);
        }
        return worst;
    }

    public static List<Sheet.Row> rows() {
        return RESOURCES.stream()
                .flatMap(resource -> References.rows(resource, "final_state").stream())
                .toList();
    }

    public static Agreement compare(Sheet.Row row, MatrixElements.Values values) {
        Agreement worst = new Agreement(0, 0);
        for (int i = 0; i < MatrixElements.Values.NAMES.size(); i++) {
            double expected = row.number(MatrixElements.Values.NAMES.get(i));
            double difference =
                    Math.abs(values.list().get(i) - expected) / (expected == 0 ? Double.MIN_VALUE : expected);
            worst = worst.worst(new Agreement(difference, difference / tolerance(row, i)));
        }
        return worst;
    }

    /** The settings of a scheme of the tables. */
    public static Card scheme(String name) {
        Card paper = Card.empty().with(Key.PRESET, "excalibur");
        Card modern = Card.empty()
                .with(Key.ALPHA, 1 / 132.2)
                .with(Key.MW, 80.379)
                .with(Key.WIDTH_W, 2.085)
                .with(Key.MZ, 91.1876)
                .with(Key.WIDTH_Z, 2.4952)
                .with(Key.WIDTH_T, 0);
        Card massive = modern.with(Key.MASSES, "exact")
                .with(Key.MASS_E, 0.000510999)
                .with(Key.MASS_MU, 0.105658)
                .with(Key.MASS_TA, 1.77686)
                .with(Key.MASS_U, 0.3)
                .with(Key.MASS_D, 0.3)
                .with(Key.MASS_S, 0.5)
                .with(Key.MASS_C, 1.5)
                .with(Key.MASS_B, 4.8)
                .with(Key.MT, 172.5);
        return switch (name) {
            case "paper" -> paper;
            case "paper+qcd" -> paper.with(Key.QCD, true).with(Key.ALPHA_S, 0.118);
            case "paper+higgs" ->
                paper.with(Key.DIAGRAMS, "higgs")
                        .with(Key.MH, 125)
                        .with(Key.WIDTH_H, 0.0041)
                        .with(Key.YUKAWA_MB, 3);
            case "cms" -> modern.with(Key.MT, 0);
            case "massive" ->
                massive.with(Key.HIGGS, true)
                        .with(Key.YUKAWA, "pole")
                        .with(Key.MH, 125)
                        .with(Key.WIDTH_H, 0.0041);
            case "massive-nohiggs", "massive-forward" -> massive;
            case "massive+ckm" -> massive.with(Key.CKM, true).with(Key.CKM_ANGLES, List.of(0.225, 0.0418, 0.0037));
            case "general massive" -> scheme("massive").with(Key.WIDTH_T, 1.35);
            case "general stable-h" -> scheme("general massive").with(Key.WIDTH_H, 0);
            case "general stable" ->
                scheme("general stable-h")
                        .with(Key.WIDTH_W, 0)
                        .with(Key.WIDTH_Z, 0)
                        .with(Key.WIDTH_T, 0);
            case "general massive+qcd", "general stable+qcd" ->
                scheme(name.replace("+qcd", "")).with(Key.QCD, true).with(Key.ALPHA_S, 0.118);
            default -> throw new IllegalArgumentException(name);
        };
    }

    /**
     * Wider on the Higgs peak, near the beams, for collinear photons, and where the three quark families nearly cancel.
     */
    private static double tolerance(Sheet.Row row, int column) {
        if (isGeneral(row)) {
            return row.text("E5").isEmpty() ? 1e-10 : row.number("sqrt_s") <= 3000 ? 1e-9 : 1e-8;
        }
        return switch (row.text("scheme")) {
            case "massive" -> 1e-9;
            case "massive-forward" -> column == 0 ? 1e-8 : 1e-7;
            case "massive+ckm" ->
                List.of("ve ve~ u c~", "ve ve~ d s~").contains(row.text("final_state")) ? 1e-7 : 1e-10;
            case "massive-nohiggs" -> hasPhoton(row) ? 1e-8 : 1e-10;
            default -> 1e-10;
        };
    }

    /** The table of any final state names its schemes as the others do, but gives the top quark a width. */
    public static String schemeOf(Sheet.Row row) {
        return (isGeneral(row) ? "general " : "") + row.text("scheme");
    }

    private static boolean isGeneral(Sheet.Row row) {
        return row.columns().containsKey("beams");
    }

    private static boolean hasPhoton(Sheet.Row row) {
        return row.text("final_state").endsWith(" a");
    }
}
