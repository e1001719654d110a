package dev.code2diagram.internal.emitters.site;

import dev.code2diagram.internal.model.Domain;
import dev.code2diagram.internal.support.English;
import java.util.function.Supplier;

/**
 * A page of the site before it is rendered.
 *
 * @param group the menu heading that the page is listed under; empty for a page that is not in the
 *     menu
 * @param highlightedItem the path of the menu item that is highlighted while this page is open
 * @param accent the name of the page's accent colour, or empty
 */
record SitePage(
    String path,
    String template,
    String title,
    String group,
    String highlightedItem,
    String accent,
    Supplier<TemplateData> data) {
  static SitePage inMenu(
      String group, String title, String path, String template, Supplier<TemplateData> data) {
    return new SitePage(path, template, title, group, path, "", data);
  }

  static SitePage below(
      String under, String title, String path, String template, Supplier<TemplateData> data) {
    return new SitePage(path, template, title, "", under, "", data);
  }

  SitePage colouredAs(Domain domain) {
    return new SitePage(
        path, template, title, group, highlightedItem, English.word(domain.accent()), data);
  }

  /** Returns the relative path from this page to the site's root. */
  String root() {
    return path.contains("/") ? "../" : "";
  }
}
