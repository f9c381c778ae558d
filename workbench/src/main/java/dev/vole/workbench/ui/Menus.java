package dev.vole.workbench.ui;

import java.awt.Toolkit;
import java.awt.event.InputEvent;
import java.util.List;
import javax.swing.JMenu;
import javax.swing.JMenuItem;
import javax.swing.KeyStroke;

/** Menus and their items. */
final class Menus {
    private Menus() {}

    /** A shortcut is a function key or ESCAPE alone, or else a key to press with the platform's menu key. */
    static JMenuItem item(String text, String shortcut, Runnable action) {
        JMenuItem item = new JMenuItem(text);
        item.setName(text);
        item.addActionListener(event -> {
            Fields.finishTyping();
            action.run();
        });
        if (!shortcut.isEmpty()) {
            item.setAccelerator(key(shortcut));
        }
        return item;
    }

    static KeyStroke key(String shortcut) {
        boolean meta = Toolkit.getDefaultToolkit().getMenuShortcutKeyMaskEx() == InputEvent.META_DOWN_MASK;
        return KeyStroke.getKeyStroke((shortcut.matches("F\\d+|ESCAPE") ? "" : meta ? "meta " : "control ") + shortcut);
    }

    /** A separator stands between the groups. */
    static JMenu menu(String text, char mnemonic, List<List<JMenuItem>> groups) {
        JMenu menu = new JMenu(text);
        menu.setMnemonic(mnemonic);
        for (List<JMenuItem> group : groups) {
            if (menu.getItemCount() > 0) {
                menu.addSeparator();
            }
            group.forEach(menu::add);
        }
        return menu;
    }
}
