package dev.code2diagram.internal.model;

/** Reads the ids of types and members. */
public final class Ids {
  private Ids() {}

  /** The type's id in {@code shop.Cart#add(Item)}; a type's own id as it is. */
  public static String owner(String id) {
    return id.contains("#") ? id.substring(0, id.indexOf('#')) : id;
  }

  /** {@code Cart} in {@code shop.Cart@app#add(Item)}. */
  public static String simpleOwner(String id) {
    String name = owner(id);
    name = name.contains("@") ? name.substring(0, name.indexOf('@')) : name;
    return name.substring(name.lastIndexOf('.') + 1);
  }

  /** {@code add} in {@code shop.Cart#add(Item)}. */
  public static String memberName(String id) {
    return id.substring(id.indexOf('#') + 1, id.contains("(") ? id.lastIndexOf('(') : id.length());
  }

  /** {@code Cart.add}, or for a type its simple name. */
  public static String brief(String id) {
    return id.contains("#") ? simpleOwner(id) + "." + memberName(id) : simpleOwner(id);
  }

  /** The package around a package; empty for a top-level one. */
  public static String parent(String packageName) {
    return packageName.substring(0, Math.max(0, packageName.lastIndexOf('.')));
  }
}
