package org.dot8.service.cli.print;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.dot8.core.layout.Binding;
import org.dot8.core.layout.PageStyle;
import org.dot8.core.layout.Typesetter;
import org.dot8.core.page.PageFormat;
import org.dot8.documents.input.Tree;
import org.dot8.documents.input.Xml;
import org.dot8.documents.maths.EqField;
import org.dot8.documents.maths.EquationEditor;
import org.dot8.documents.maths.Formulas;
import org.dot8.documents.maths.MathMl;
import org.dot8.documents.maths.OfficeMath;
import org.dot8.documents.maths.Tex;
import org.dot8.manuscript.Block;
import org.dot8.manuscript.Formula;
import org.dot8.manuscript.Span;
import org.dot8.messages.Dot8Exception;
import org.dot8.service.config.Tables;
import org.dot8.tables.BrailleCode;
import org.dot8.tables.BrailleTable;
import org.dot8.testing.Fuzzing;
import org.dot8.wording.Wording;

/** Each notation of formulas, and sums in plain text, as far as the page in six dots and in eight. */
class FormulasFuzzTest extends Fuzzing {
    private enum Notation {
        TEXT("2² + 1/2 = (x₁ − 3,5)·√y ≥ 5 м/с; ∠α = 30°, А. С. Грин"),
        TEX("\\frac{a_1^{2}}{\\sqrt[3]{x+1}} \\le \\left( \\alpha \\cdot \\sin y \\right) \\text{ км} \\sum_{i=1}^n"),
        EQ_FIELD("\\f(a\\s\\up4(2);\\r(3;x)) + \\b\\bc\\[(y\\s\\do2(1)) \\o(a;b) \\i(1;2;z)"),
        MATHML("<math><mfrac><msup><mi>a</mi><mn>2</mn></msup><mroot><mi>x</mi><mn>3</mn></mroot></mfrac><mo>=</mo>"
                + "<mfenced><msubsup><mi>y</mi><mn>1</mn><mtext>м</mtext></msubsup></mfenced><msqrt/><mover/></math>"),
        OFFICE(
                "<oMath><f><num><r><t>a+1</t></r></num><den><sSup><e><r><t>x</t></r></e><sup><r><t>2</t></r></sup></sSup>"
                        + "</den></f><rad><deg/><e><d><dPr><begChr val='['/></dPr><e><r><t>y</t></r></e></d></e></rad></oMath>"),
        EQUATION_EDITOR("\u001C" + "\0".repeat(27) + "\3\1\1\3\n\n\1\3\16\0\0\1\2\u007Fa\0\0\1\2\u007F2\0\0\0\0\0");

        private final String example;

        Notation(String example) {
            this.example = example;
        }
    }

    private static final List<Notation> NOTATIONS = List.of(Notation.values());

    private List<BrailleCode> codes;

    @Override
    protected List<byte[]> seeds() {
        return NOTATIONS.stream()
                .map(notation -> picking(NOTATIONS.indexOf(notation), notation.example))
                .toList();
    }

    @Override
    protected void feed(byte[] input) throws IOException {
        if (codes == null) {
            codes = List.of(BrailleTable.standard(), Tables.code("literary"));
        }
        try {
            Optional<Formula> formula = read(picked(NOTATIONS, input), rest(input));
            Span span = formula.isPresent()
                    ? new Span.Maths(Formulas.tidy(formula.get(), name -> name))
                    : new Span.Text(new String(rest(input), UTF_8));
            for (BrailleCode code : codes) {
                set(new Block.Text(Block.Kind.PARAGRAPH, 0, "", List.of(span)), code, 10 + input.length % 30);
            }
        } catch (Dot8Exception refusal) {
            assertThat(refusal.getMessage()).isNotBlank();
        }
    }

    private static Optional<Formula> read(Notation notation, byte[] source) throws IOException {
        String text = new String(source, UTF_8);
        return switch (notation) {
            case TEXT -> Optional.empty();
            case TEX -> Tex.read(text);
            case EQ_FIELD -> Optional.of(EqField.read(text));
            case MATHML -> Optional.of(MathMl.read(tree(text)));
            case OFFICE -> Optional.of(OfficeMath.read(tree(text)));
            case EQUATION_EDITOR -> EquationEditor.read(source);
        };
    }

    private static Tree tree(String markup) throws IOException {
        var trees = new ArrayList<Tree>();
        Xml.read(new StringReader(markup), xml -> trees.add(xml.tree()));
        return trees.get(0);
    }

    private static void set(Block block, BrailleCode code, int width) throws IOException {
        new Wording(code).lines(block).forEach(code::translate);
        var format = new PageFormat(width, 25, code.eightDot(), false);
        var typesetter = new Typesetter(format, PageStyle.DEFAULT, Binding.PLAIN, code, true);
        typesetter.add(sink -> sink.add(block));
        assertThat(typesetter.volumes("").stream()
                        .flatMap(volume -> volume.pages().stream())
                        .flatMap(page -> page.page().lines().stream()))
                .allMatch(line -> line.length() <= width);
    }
}
