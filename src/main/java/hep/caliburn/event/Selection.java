package hep.caliburn.event;

/** A cut of your own. It has just one method, unlike {@code Predicate}, so that a Jython function can stand for it. */
@FunctionalInterface
public interface Selection {
    /** Whether a point passes. */
    boolean accepts(Fermions fermions);
}
