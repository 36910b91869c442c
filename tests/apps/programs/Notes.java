import java.awt.Color;
import java.awt.Dimension;
import javax.swing.*;

/** A green page with a menu, a modeless dialog and a modal one. The title gives the page's text. */
public class Notes {
    public static void main(String[] arguments) {
        SwingUtilities.invokeLater(Notes::open);
    }

    private static void open() {
        var frame = new JFrame("Notes: ");
        var page = new JTextArea();
        page.setBackground(Color.GREEN);
        page.addCaretListener(event -> frame.setTitle("Notes: " + page.getText()));

        var menu = new JMenu("Edit");
        menu.setMnemonic('E');
        menu.add(item("Insert", () -> page.append(JOptionPane.showInputDialog(frame, "Text"))));
        menu.add(item("Find", () -> find(frame)));
        frame.setJMenuBar(new JMenuBar());
        frame.getJMenuBar().add(menu);

        frame.add(page);
        frame.setDefaultCloseOperation(WindowConstants.EXIT_ON_CLOSE);
        frame.setSize(560, 400);
        frame.setLocationRelativeTo(null);
        frame.setVisible(true);
    }

    private static JMenuItem item(String label, Runnable action) {
        var item = new JMenuItem(label, label.charAt(0));
        item.setPreferredSize(new Dimension(160, 30));
        item.addActionListener(event -> action.run());
        return item;
    }

    private static void find(JFrame frame) {
        var dialog = new JDialog(frame, "Find: ");
        var field = new JTextField(20);
        field.addCaretListener(event -> dialog.setTitle("Find: " + field.getText()));
        dialog.add(field);
        dialog.pack();
        dialog.setLocationRelativeTo(frame);
        dialog.setVisible(true);
    }
}
