package dev.code2diagram.internal.model;

/** Extracts the parts of type and member ids, such as {@code shop.Cart#add(Item)}. */
public final class Ids {
  private Ids() {}

  /**
   * Returns the id of a member's type: {@code shop.Cart} for {@code shop.Cart#add(Item)}. A type's
   * id is returned unchanged.
   */
  public static String owner(String id) {
    int end = id.indexOf('#');
    return end < 0 ? id : id.substring(0, end);
  }

  /**
   * Returns the simple name of the type in an id: {@code Cart} for {@code shop.Cart@app#add(Item)}.
   */
  public static String simpleOwner(String id) {
    String name = owner(id);
    // The name of a scoped npm package begins with the sign that otherwise comes before a module.
    int module = name.indexOf('@', 1);
    name = module < 0 ? name : name.substring(0, module);
    return name.substring(name.lastIndexOf('.') + 1);
  }

  /** Returns the name of the member in an id: {@code add} for {@code shop.Cart#add(Item)}. */
  public static String memberName(String id) {
    return id.substring(id.indexOf('#') + 1, id.contains("(") ? id.lastIndexOf('(') : id.length());
  }

  /**
   * Returns a short name for display: {@code Cart.add} for a member, or {@code Cart} for a type.
   */
  public static String shortName(String id) {
    return id.contains("#") ? simpleOwner(id) + "." + memberName(id) : simpleOwner(id);
  }

  /** Returns the name of the parent package, or an empty string for a top-level package. */
  public static String parentPackage(String packageName) {
    return packageName.substring(0, Math.max(0, packageName.lastIndexOf('.')));
  }
}
