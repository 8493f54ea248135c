package org.dot8.documents.markdown;

import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonmark.node.HtmlInline;
import org.commonmark.parser.beta.InlineContentParser;
import org.commonmark.parser.beta.InlineContentParserFactory;
import org.commonmark.parser.beta.InlineParserState;
import org.commonmark.parser.beta.ParsedInline;
import org.commonmark.parser.beta.Position;
import org.commonmark.parser.beta.Scanner;
import org.jsoup.nodes.Entities;

/** What CommonMark lacks for schoolwork: pandoc's formulas and indices, and a star that multiplies. */
final class SchoolMarks implements InlineContentParserFactory, InlineContentParser {
    private static final int LONGEST = 2000;
    private static final Pattern TEX = Pattern.compile("\\$\\$([^$]+)\\$\\$|\\$(?!\\s)([^$]+)(?<![\\s\\\\])\\$(?!\\d)");
    /** Escaped brackets hold a formula only if it has a command or an index. */
    private static final Pattern BRACKETED_TEX = Pattern.compile("(?s)\\\\\\((.+?)\\\\\\)|\\\\\\[(.+?)\\\\]");

    private static final Pattern SIGN_OF_TEX = Pattern.compile("\\\\[a-zA-Z]{2}|(?<!\\\\)[\\^_][\\w{]");
    /** In x^2+y^2 the signs are no pair. */
    private static final Pattern INDEX = Pattern.compile("([\\^~])([^\\s^~*<>\\[\\]\\\\]{1,20})\\1(?![\\d~(])");

    private static final Pattern PRODUCT = Pattern.compile("[\\dA-Za-z)]\\*[\\dA-Za-z(]");

    @Override
    public Set<Character> getTriggerCharacters() {
        return Set.of('$', '^', '~', '*', '\\');
    }

    @Override
    public InlineContentParser create() {
        return this;
    }

    @Override
    public ParsedInline tryParse(InlineParserState state) {
        Scanner scanner = state.scanner();
        String before = Character.toString(scanner.peekPreviousCodePoint());
        String start = ahead(scanner, 24);
        boolean bracketed = start.startsWith("\\(") || start.startsWith("\\[");
        String ahead = bracketed || start.startsWith("$") ? ahead(scanner, LONGEST) : start;
        Matcher tex = (bracketed ? BRACKETED_TEX : TEX).matcher(ahead);
        if (tex.lookingAt()) {
            String source = tex.group(tex.group(1) != null ? 1 : 2);
            if (!bracketed || SIGN_OF_TEX.matcher(source).find()) {
                return html("<span class=math>\\(" + Entities.escape(source) + "\\)</span>", tex.end(), scanner);
            }
        }
        Matcher index = INDEX.matcher(ahead);
        if (index.lookingAt() && !before.equals("~")) {
            String tag = index.group(1).equals("^") ? "sup>" : "sub>";
            return html("<" + tag + Entities.escape(index.group(2)) + "</" + tag, index.end(), scanner);
        }
        return PRODUCT.matcher(before + ahead).lookingAt() ? html("*", 1, scanner) : ParsedInline.none();
    }

    private static String ahead(Scanner scanner, int most) {
        Position start = scanner.position();
        var text = new StringBuilder();
        for (; text.length() < most && scanner.hasNext(); scanner.next()) {
            text.append(scanner.peek());
        }
        scanner.setPosition(start);
        return text.toString();
    }

    private static ParsedInline html(String html, int length, Scanner scanner) {
        for (int i = 0; i < length; i++) {
            scanner.next();
        }
        var node = new HtmlInline();
        node.setLiteral(html);
        return ParsedInline.of(node, scanner.position());
    }
}
