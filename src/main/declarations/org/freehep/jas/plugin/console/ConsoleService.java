package org.freehep.jas.plugin.console;

import java.io.IOException;
import javax.swing.Icon;
import org.jspecify.annotations.Nullable;

public interface ConsoleService {
    ConsoleOutputStream getConsoleOutputStream(String name, @Nullable Icon icon) throws IOException;
}
