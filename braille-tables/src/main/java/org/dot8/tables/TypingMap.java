package org.dot8.tables;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import org.dot8.messages.Dot8Exception;

/** The character that each cell types, alone or after a mark. */
final class TypingMap {
    private final Map<Cells, Integer> declared;
    /** Signs that share their cell with a control character, and win it. */
    private final Map<Cells, Integer> printable;

    private final BitSet marks = new BitSet();

    private TypingMap(Map<Cells, Integer> declared, Map<Cells, Integer> printable) {
        this.declared = declared;
        this.printable = printable;
        for (Cells cells : declared.keySet()) {
            if (cells.length() == 2) {
                marks.set(cells.get(0));
            }
        }
    }

    static TypingMap of(Map<Integer, Rule> rules) throws Dot8Exception {
        BitSet bare = Rule.bareCells(rules.values());
        var declared = new HashMap<Cells, Integer>();
        for (Map.Entry<Integer, Rule> entry : rules.entrySet()) {
            Rule rule = entry.getValue();
            if (rule.kind() != Rule.Kind.TYPED || (rule.isMarked() && bare.get(rule.firstCell()))) {
                continue;
            }
            Integer rival = declared.put(rule.cells(), entry.getKey());
            if (rival != null) {
                throw rule.place()
                        .mistake(
                                "cell.shared",
                                Rule.describe(entry.getKey()),
                                Rule.describe(rival),
                                rule.cells().toDots());
            }
        }
        var printable = new HashMap<Cells, Integer>();
        for (Map.Entry<Integer, Rule> entry : rules.entrySet()) {
            Rule rule = entry.getValue();
            if (rule.kind() == Rule.Kind.SHOWN
                    && !Character.isISOControl(entry.getKey())
                    && Character.isISOControl(declared.getOrDefault(rule.cells(), (int) ' '))) {
                printable.putIfAbsent(rule.cells(), entry.getKey());
            }
        }
        return new TypingMap(declared, printable);
    }

    TypingMap restrictedTo(Set<Integer> codePoints) {
        var kept = new HashMap<>(declared);
        kept.values().retainAll(codePoints);
        return new TypingMap(kept, Map.of());
    }

    TypingMap withControls() {
        return new TypingMap(declared, Map.of());
    }

    boolean isMark(int cell) {
        return cell >= 0 && marks.get(cell);
    }

    OptionalInt characterOf(Cells cells) {
        Integer character = printable.getOrDefault(cells, declared.get(cells));
        return character == null ? OptionalInt.empty() : OptionalInt.of(character);
    }
}
