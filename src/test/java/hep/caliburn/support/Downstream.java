package hep.caliburn.support;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/** Marks the tests against real programs, which have a command of their own. */
@Retention(RetentionPolicy.RUNTIME)
@Tag("downstream")
@EnabledIfSystemProperty(
        named = "caliburn.downstream",
        matches = "true",
        disabledReason = "it needs real downstream programs; run .ci/downstream")
public @interface Downstream {}
