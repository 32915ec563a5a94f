package hep.caliburn.jas3;

import hep.caliburn.aida.EventFeed;
import hep.caliburn.card.Card;
import hep.caliburn.request.Monitor;
import hep.caliburn.request.RequestException;
import java.awt.BorderLayout;
import java.awt.Component;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.util.function.BiConsumer;
import java.util.function.Function;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JDialog;
import javax.swing.JPanel;
import javax.swing.JProgressBar;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import javax.swing.SwingUtilities;
import javax.swing.WindowConstants;
import org.jspecify.annotations.Nullable;

/** Shows the progress of an opening, or its refusal, and cancels it when it is closed. JAS3 stays usable beside it. */
final class OpeningWindow implements Opening.Listener {
    private static final int STEPS = 1000;

    private final JDialog dialog;
    private final Monitor log;
    private final BiConsumer<String, EventFeed> receiver;
    private final JTextArea message = new JTextArea(6, 50);
    private final JProgressBar bar = new JProgressBar(0, STEPS);
    private final JButton start = new JButton("Open");
    private final JButton cancel = new JButton("Close");
    private @Nullable Opening opening;
    private String name = "";

    /** @param receiver gets the name and the events */
    OpeningWindow(Component parent, String title, Monitor log, BiConsumer<String, EventFeed> receiver) {
        this.log = log;
        this.receiver = receiver;
        dialog = new JDialog(SwingUtilities.getWindowAncestor(parent), title);
        message.setEditable(false);
        message.setLineWrap(true);
        message.setWrapStyleWord(true);
        bar.setStringPainted(true);
        bar.setString("");
        start.setVisible(false);
        cancel.addActionListener(unused -> cancel());
        JPanel buttons = new JPanel();
        buttons.add(start);
        buttons.add(cancel);
        JPanel foot = new JPanel(new BorderLayout(8, 0));
        foot.add(bar, BorderLayout.NORTH);
        foot.add(buttons, BorderLayout.EAST);
        JPanel content = new JPanel(new BorderLayout(0, 8));
        content.setBorder(BorderFactory.createEmptyBorder(8, 8, 4, 8));
        content.add(new JScrollPane(message));
        content.add(foot, BorderLayout.SOUTH);
        dialog.setContentPane(content);
        dialog.setDefaultCloseOperation(WindowConstants.DISPOSE_ON_CLOSE);
        dialog.addWindowListener(new WindowAdapter() {
            @Override
            public void windowClosing(WindowEvent event) {
                stop();
            }
        });
    }

    /** Puts a form on top. Its run starts with the button, and after a refusal it can be corrected. */
    void add(RunForm form) {
        dialog.add(form.panel, BorderLayout.NORTH);
        dialog.getRootPane().setDefaultButton(start);
        start.setVisible(true);
        start.addActionListener(unused -> {
            try {
                Card card = form.card();
                open(form.name(), monitor -> EventFeed.of(card, monitor));
            } catch (RequestException e) {
                refused(Opening.message(e));
            }
        });
    }

    void show() {
        if (!dialog.isVisible()) {
            dialog.pack();
            dialog.setLocationRelativeTo(dialog.getOwner());
        }
        dialog.setVisible(true);
    }

    void open(String name, Function<Monitor, EventFeed> work) {
        this.name = name;
        message.setText("Opening " + name + " ...");
        start.setEnabled(false);
        cancel.setText("Cancel");
        bar.setIndeterminate(true);
        opening = new Opening(work, log, SwingUtilities::invokeLater, this);
        opening.start();
    }

    @Override
    public void progress(String text, double fraction) {
        if (opening != null) {
            bar.setIndeterminate(false);
            bar.setString(text);
            bar.setValue((int) (fraction * STEPS));
        }
    }

    @Override
    public void opened(EventFeed feed) {
        try {
            receiver.accept(name, feed);
        } catch (RuntimeException e) {
            feed.close();
            refused(Opening.message(e));
            return;
        }
        rest();
        dialog.dispose();
    }

    @Override
    public void refused(String text) {
        rest();
        message.setText(text);
        message.setCaretPosition(0);
    }

    /** A form stays after its run is cancelled. */
    private void cancel() {
        if (opening == null || !start.isVisible()) {
            dialog.dispose();
        }
        stop();
    }

    private void stop() {
        if (opening != null) {
            opening.cancel();
        }
        rest();
    }

    private void rest() {
        opening = null;
        message.setText("");
        start.setEnabled(true);
        cancel.setText("Close");
        bar.setIndeterminate(false);
        bar.setValue(0);
        bar.setString("");
    }
}
