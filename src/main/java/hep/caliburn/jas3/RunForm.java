package hep.caliburn.jas3;

import hep.caliburn.card.Card;
import hep.caliburn.card.Key;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.Insets;
import java.awt.KeyboardFocusManager;
import javax.swing.JCheckBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import javax.swing.JTextField;

/** The fields of a new run. They take what the command's flags take. */
final class RunForm {
    final JTextField process = new JTextField("mu- vm~ u d~");
    final JTextField energy = new JTextField("240");
    final JTextArea cuts = new JTextArea(4, 40);
    final JTextField events = new JTextField("100000");
    final JCheckBox radiation = new JCheckBox("Initial-state radiation");
    final JPanel panel = new JPanel(new GridBagLayout());

    RunForm() {
        row("Process", process);
        row("Energy [GeV]", energy);
        row("Cuts, one a line", new JScrollPane(cuts));
        row("Events", events);
        row("", radiation);
        cuts.setToolTipText("For example: abs(costheta(visible)) < 0.95");
        // Tab leaves the cuts as it leaves any other field.
        cuts.setFocusTraversalKeys(KeyboardFocusManager.FORWARD_TRAVERSAL_KEYS, null);
        cuts.setFocusTraversalKeys(KeyboardFocusManager.BACKWARD_TRAVERSAL_KEYS, null);
    }

    /** Refuses a field that cannot be read. */
    Card card() {
        return Card.empty()
                .with(Key.PROCESS, process.getText().strip())
                .with(Key.SQRT_S, energy.getText().strip())
                .with(
                        Key.CUTS,
                        cuts.getText().lines().filter(line -> !line.isBlank()).toList())
                .with(Key.EVENTS, events.getText().strip())
                .with(Key.ISR, radiation.isSelected());
    }

    String name() {
        return process.getText().strip() + " at " + energy.getText().strip();
    }

    private void row(String label, JComponent field) {
        GridBagConstraints place = new GridBagConstraints();
        place.insets = new Insets(2, 0, 2, 8);
        place.anchor = GridBagConstraints.FIRST_LINE_START;
        panel.add(new JLabel(label), place);
        place.insets = new Insets(2, 0, 2, 0);
        place.gridwidth = GridBagConstraints.REMAINDER;
        place.fill = GridBagConstraints.HORIZONTAL;
        place.weightx = 1;
        panel.add(field, place);
    }
}
