package org.dot8.documents;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What only a page's style says. The numbers are those of CSS 2.1, section 12.4, and of Chromium's print. */
class PageStyleTest {
    @TempDir
    Path folder;

    @Test
    void aListThatIsNumberedByCountersAloneGoesOnAfterAParagraph() throws IOException {
        String style = """
                ol, ul {list-style-type: none} .start {counter-reset: n-0 4} .l0 > li {counter-increment: n-0}
                .l0 > li:before {content: "" counter(n-0, upper-roman) ". "} ul > li:before {content: "\\0025cf  "}""";

        assertThat(page(style, "<ol class='l0 start'><li>а<li>б</ol><p>и<ol class=l0><li><p>в</ol><ul><li>г</ul>"))
                .containsExactly("V. а", "VI. б", "и", "VII. в", "• г");
    }

    @Test
    void nestedCountersEndWithTheirLists() throws IOException {
        String style = """
                ol {counter-reset: item; list-style: none}
                li::before {counter-increment: item; content: counters(item, ".") ")"}""";

        assertThat(page(style, "<ol><li>а<ol><li>б<li>в</ol><li>г<ol><li>д</ol></ol><ol><li>е</ol>"))
                .containsExactly("1) а", "  1.1) б", "  1.2) в", "2) г", "  2.1) д", "1) е");
    }

    @Test
    void aMarkerReplacesTheListsOwnNumber() throws IOException {
        String style = """
                li::marker {content: "№ " counter(list-item) "; "} li:nth-child(3)::marker {content: 'Б)'}""";

        assertThat(page(style, "<ol start=7><li>а<li>б<li>в</ol>")).containsExactly("№ 7; а", "№ 8; б", "Б) в");
        assertThat(page("li {list-style-type: 'Да: '}", "<ul><li>а</ul>")).containsExactly("Да: а");
    }

    @Test
    void aNumberNeverRunsIntoTheTextsOwn() throws IOException {
        String style = """
                body {counter-reset: part} h1 {counter-increment: part; counter-reset: task}
                h1::before {content: "Часть " counter(part) "."}
                p::before {counter-increment: task; content: counter(task)}
                span::after {content: attr(data-unit)}""";

        assertThat(page(style, "<h1>Счёт</h1><p>25 яблок<p><span data-unit=кг>5</span><h1>Дроби</h1><p>7"))
                .containsExactly("# Часть 1. Счёт", "1 25 яблок", "2 5 кг", "# Часть 2. Дроби", "1 7");
    }

    @Test
    void whatIsNotSeenOrIsOnlyAnIconStaysOut() throws IOException {
        String style = """
                div::after {content: "."; visibility: hidden} p::before {content: "\\f101" / "значок"}
                a::after {content: " (" attr(href) ")"} q::before {content: "«"}
                i::before {content: "нет"; display: none} b::before {content: url("a/b.png")}""";

        assertThat(page(style, "<div><p><a href=x>а</a> <q>б</q><i></i><b></b></div>"))
                .containsExactly("а «б»");
    }

    @Test
    void aRuleThatWouldFillTheMemoryIsRefused() {
        assertThatThrownBy(() -> page("p::after {content: '" + "я".repeat(900) + "'}", "<p>".repeat(3000)))
                .hasMessageContaining("style sheets");
    }

    @Test
    void aBarSaysWhereARootEnds() throws IOException {
        String style = "i {text-decoration: overline; font-style: normal} span {border-top: 1px solid}";

        assertThat(page(
                        style,
                        "<p>√<i>x<sup>2</sup>+1</i>+2<p>√<span> 9+7 </span>= 4<p>Отрезок <i>AB</i>, <span>и</span>"))
                .isEqualTo(page("", """
                        <p><math><msqrt><msup><mi>x</mi><mn>2</mn></msup><mo>+</mo><mn>1</mn></msqrt></math>+2
                        <p><math><msqrt><mn>9</mn><mo>+</mo><mn>7</mn></msqrt></math> = 4
                        <p>Отрезок <math><mover><mi>AB</mi><mo>¯</mo></mover></math>, и"""));
    }

    @Test
    void twoPartsWithABorderBetweenThemAreAFraction() throws IOException {
        String style = """
                .f {display: inline-block} .f > span {display: block} .f > .slash {display: none}
                .under {border-top: thin solid} .over {border-bottom: 1px solid black}""";
        String drawn = """
                <p>2<span class=f><span>3</span><span class=under>4</span></span> и
                <span class=f><span class=over>x+1</span><span class=slash>/</span><span>y<sup>2</sup></span></span>""";

        assertThat(page(style, drawn)).isEqualTo(page("", """
                        <p>2<math><mfrac><mn>3</mn><mn>4</mn></mfrac></math> и
                        <math><mfrac><mi>x+1</mi><msup><mi>y</mi><mn>2</mn></msup></mfrac></math>"""));
        assertThat(page(style, "<span class=f><span class=over>Да</span><span class=over>Нет</span></span>"))
                .containsExactly("Да", "Нет");
    }

    @Test
    void anAnswerOfNoSizeOrNoInkIsHiddenButNotABoxThatHoldsText() throws IOException {
        String body = """
                <div style='font-size:0'><p style='font-size:12pt'>2+2=<span style='font-size:0pt'>4</span>
                <span style='opacity:0'>четыре</span>?</div>""";

        assertThat(page("", body)).containsExactly("2+2= ?");
    }

    private List<String> page(String style, String body) throws IOException {
        String html = "<!DOCTYPE html><style>" + style + "</style><body>" + body;
        return new Readings().blocks(Files.writeString(folder.resolve("page.html"), html));
    }
}
