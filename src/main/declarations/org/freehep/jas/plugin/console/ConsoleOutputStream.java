package org.freehep.jas.plugin.console;

import java.io.OutputStream;

public abstract class ConsoleOutputStream extends OutputStream {}
