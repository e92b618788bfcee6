package org.lmnodes.knime;

import java.io.IOException;
import java.io.InputStream;
import java.util.EnumMap;
import java.util.Map;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.lmnodes.analysis.settings.Section;
import org.lmnodes.analysis.settings.Setting;
import org.lmnodes.analysis.settings.Settings;
import org.lmnodes.analysis.settings.ValueType;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.xml.sax.SAXException;

/** A node's description: the XML file beside its factory, with an option for every setting. */
final class DescriptionPage {
  private final Document page;
  private final Settings defaults;

  private DescriptionPage(Document page, Settings defaults) {
    this.page = page;
    this.defaults = defaults;
  }

  static Document of(Class<?> factory, Settings defaults) throws IOException, SAXException {
    try (InputStream in = factory.getResourceAsStream(factory.getSimpleName() + ".xml")) {
      Document page = DocumentBuilderFactory.newDefaultNSInstance().newDocumentBuilder().parse(in);
      new DescriptionPage(page, defaults).addOptions();
      return page;
    } catch (ParserConfigurationException e) {
      throw new IOException(e);
    }
  }

  private void addOptions() {
    Map<Section, Element> tabs = new EnumMap<>(Section.class);
    for (Setting<?> setting : defaults.definitions()) {
      tabs.computeIfAbsent(setting.section(), section -> named("tab", section.title()))
          .appendChild(option(setting));
    }
    Node description = page.getElementsByTagName("fullDescription").item(0);
    tabs.values().forEach(description::appendChild);
  }

  private Element option(Setting<?> setting) {
    Element option = named("option", setting.label());
    option.appendChild(page.createTextNode(setting.help() + facts(setting) + " Flow variable: "));
    option.appendChild(element("tt")).setTextContent(setting.key());
    return option;
  }

  private String facts(Setting<?> setting) {
    StringBuilder facts = new StringBuilder();
    if (setting.type() instanceof ValueType.Choice<?> choice) {
      facts.append(" One of ").append(String.join(", ", choice.options())).append('.');
    }
    if (!defaults.text(setting).isEmpty()) {
      facts.append(" The default is ").append(defaults.text(setting)).append('.');
    }
    setting.condition().ifPresent(c -> facts.append(" Applies when " + c.describe() + "."));
    return facts.toString();
  }

  private Element named(String tag, String name) {
    Element element = element(tag);
    element.setAttribute("name", name);
    return element;
  }

  private Element element(String tag) {
    return page.createElementNS(page.getDocumentElement().getNamespaceURI(), tag);
  }
}
