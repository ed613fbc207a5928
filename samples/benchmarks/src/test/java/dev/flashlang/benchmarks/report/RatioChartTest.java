package dev.flashlang.benchmarks.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.StringReader;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;

class RatioChartTest {
  @Test
  void barsLeaveParityByTheLogarithmOfTheirRatio() throws Exception {
    var chart = new RatioChart();
    chart.add("C & <C++>", "faster", 0.25);
    chart.add("C & <C++>", "slower", 2);
    var document =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new InputSource(new StringReader(chart.draw("Times"))));

    NodeList bars = document.getElementsByTagName("rect");
    assertThat(number(bars, 1, "x") + number(bars, 1, "width"))
        .isCloseTo(number(bars, 2, "x"), within(0.2));
    assertThat(number(bars, 1, "width")).isCloseTo(2 * number(bars, 2, "width"), within(0.2));
    assertThat(document.getDocumentElement().getTextContent())
        .contains("C & <C++>", "0.25", "2.00");
  }

  private static double number(NodeList elements, int index, String attribute) {
    return Double.parseDouble(((Element) elements.item(index)).getAttribute(attribute));
  }
}
