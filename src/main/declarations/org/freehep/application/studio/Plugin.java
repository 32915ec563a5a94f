package org.freehep.application.studio;

import javax.swing.JMenuItem;

public abstract class Plugin {
    protected native void init() throws Throwable;

    public native Studio getApplication();

    protected native void addMenu(JMenuItem item, long location);
}
