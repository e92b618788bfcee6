package org.lmnodes.knime.tests.inside;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import javax.xml.transform.dom.DOMSource;
import javax.xml.validation.SchemaFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.knime.core.node.NodeFactory;
import org.lmnodes.analysis.settings.Setting;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

class DescriptionTest {
  @ParameterizedTest
  @EnumSource(NodeKind.class)
  void describesEverySettingWithItsKey(NodeKind kind) {
    NodeList options = kind.factory().getXMLDescription().getElementsByTagName("option");
    assertThat(
            IntStream.range(0, options.getLength())
                .mapToObj(i -> ((Element) options.item(i)).getElementsByTagName("tt").item(0))
                .map(key -> key.getFirstChild().getNodeValue()))
        .containsExactlyInAnyOrderElementsOf(
            kind.defaults().definitions().stream().map(Setting::key).toList());
  }

  @ParameterizedTest
  @EnumSource(NodeKind.class)
  void conformsToKnimesSchemaAndHasItsOwnIcon(NodeKind kind) throws Exception {
    NodeFactory<?> factory = kind.factory();
    Element page = factory.getXMLDescription();
    page.removeChild(page.getElementsByTagName("osgi-info").item(0)); // KNIME's own addition
    SchemaFactory.newDefaultInstance()
        .newSchema(NodeFactory.class.getResource("Node_v4.1.xsd"))
        .newValidator()
        .validate(new DOMSource(page));
    assertThat(factory.getIcon().getPath()).contains("org/lmnodes");
  }
}
