package dev.code2diagram.internal.emitters.site;

import dev.code2diagram.internal.model.Domain;
import dev.code2diagram.internal.support.English;
import java.util.function.Supplier;

/**
 * A page before it is rendered.
 *
 * @param group its heading in the menu; empty for a page that is not in the menu
 * @param under the page that the menu marks while this one is open
 * @param accent the colour's name, or empty
 */
record SitePage(
    String path,
    String template,
    String title,
    String group,
    String under,
    String accent,
    Supplier<TemplateData> data) {
  static SitePage listed(
      String group, String title, String path, String template, Supplier<TemplateData> data) {
    return new SitePage(path, template, title, group, path, "", data);
  }

  static SitePage below(
      String under, String title, String path, String template, Supplier<TemplateData> data) {
    return new SitePage(path, template, title, "", under, "", data);
  }

  SitePage in(Domain domain) {
    return new SitePage(path, template, title, group, under, English.word(domain.accent()), data);
  }

  /** The way from it to the site's root. */
  String root() {
    return path.contains("/") ? "../" : "";
  }
}
