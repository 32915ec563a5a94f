package org.freehep.util;

public abstract class FreeHEPLookup {
    public native void add(Object service);

    public native void add(Object service, String name);

    public native Object lookup(Class<?> type);
}
