package hep.caliburn.cli;

import java.util.Optional;

/**
 * Loads the Vector API into the running JVM. A jar's manifest cannot add a module, and the flag that does prints a
 * warning; this is the call by which the JVM loads its own agents' modules, opened to us by the manifest.
 */
final class VectorModule {
    private static final String NAME = "jdk.incubator.vector";

    private VectorModule() {}

    /** Returns the reason if the module cannot be had. */
    static Optional<String> load() {
        if (ModuleLayer.boot().findModule(NAME).isPresent()) {
            return Optional.empty();
        }
        try {
            Class.forName("jdk.internal.module.Modules")
                    .getMethod("loadModule", String.class)
                    .invoke(null, NAME);
            return Optional.empty();
        } catch (ReflectiveOperationException e) {
            return Optional.of("start Java with --add-modules " + NAME + ".");
        }
    }
}
