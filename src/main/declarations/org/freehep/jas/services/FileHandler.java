package org.freehep.jas.services;

import java.io.File;
import java.io.IOException;
import javax.swing.filechooser.FileFilter;

public interface FileHandler {
    boolean accept(File file) throws IOException;

    FileFilter getFileFilter();

    void openFile(File file) throws IOException;
}
