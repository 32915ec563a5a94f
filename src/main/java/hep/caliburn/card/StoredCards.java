package hep.caliburn.card;

/** Keeps the meaning of the full cards that earlier releases stored in their files, where a default has moved since. */
public final class StoredCards {
    private StoredCards() {}

    /** The text with the old behaviour spelt out for each later key that it lacks. */
    public static String upgraded(String card) {
        return card.contains("\nrunning_alpha = ")
                ? card
                : card.replaceFirst("(?m)^widths = ", "running_alpha = false\n$0");
    }
}
