package org.freehep.application.studio;

import javax.swing.JPanel;
import org.freehep.util.FreeHEPLookup;

@SuppressWarnings("serial")
public abstract class Studio extends JPanel {
    public final native FreeHEPLookup getLookup();
}
