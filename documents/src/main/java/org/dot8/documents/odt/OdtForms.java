package org.dot8.documents.odt;

import java.io.IOException;
import java.util.List;
import org.dot8.documents.blocks.BlockWriter;
import org.dot8.documents.blocks.ListCounter;
import org.dot8.documents.blocks.Omissions.What;
import org.dot8.documents.input.Tree;

/** Writes what the parts of a form show. */
final class OdtForms {
    private OdtForms() {}

    static void control(Tree control, BlockWriter out) throws IOException {
        switch (control.name()) {
            case "checkbox", "radio" -> {
                out.tickBox(current(control, "state").equals("checked")
                        || current(control, "selected").equals("true"));
                out.text(" " + control.attribute("label"));
            }
            case "listbox" ->
                out.text(String.join(
                        ", ",
                        control.children("option").stream()
                                .filter(option -> current(option, "selected").equals("true"))
                                .map(option -> option.attribute("label"))
                                .toList()));
            case "button", "fixed-text", "frame" -> out.text(control.attribute("label"));
            case "text", "textarea", "formatted-text", "combobox", "date", "time", "number" ->
                out.text(current(control, "value").isBlank() ? "___" : current(control, "value"));
            default -> out.omit(What.OBJECT, "");
        }
    }

    /** Reads a field of Word's forms, as LibreOffice keeps it. */
    static void field(Tree field, BlockWriter out) throws IOException {
        if (field.attribute("type").endsWith("FORMCHECKBOX")) {
            out.tickBox(parameters(field, "Checkbox_Checked").contains("true"));
        } else if (field.attribute("type").endsWith("FORMDROPDOWN")) {
            List<String> choices = parameters(field, "Dropdown_ListEntry");
            int choice = ListCounter.number(String.join("", parameters(field, "Dropdown_Selected")), 0);
            out.text(choice >= 0 && choice < choices.size() ? choices.get(choice) : "");
        }
    }

    private static String current(Tree control, String property) {
        return control.attributes().getOrDefault("current-" + property, control.attribute(property));
    }

    private static List<String> parameters(Tree field, String name) {
        return field.children("param").stream()
                .filter(parameter -> parameter.attribute("name").equals(name))
                .map(parameter -> parameter.attribute("value"))
                .toList();
    }
}
