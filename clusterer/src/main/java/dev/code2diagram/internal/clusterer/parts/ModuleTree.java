package dev.code2diagram.internal.clusterer.parts;

import dev.code2diagram.internal.clusterer.graph.TypeGraph;
import dev.code2diagram.internal.clusterer.graph.TypeNode;
import dev.code2diagram.internal.model.BuildModule;
import dev.code2diagram.internal.model.Codebase;
import dev.code2diagram.internal.model.GroupBy;
import dev.code2diagram.internal.model.Service;
import dev.code2diagram.internal.support.CommonWords;
import dev.code2diagram.internal.support.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Builds the top of the tree of parts. Modules are siblings when they lie in one folder or their
 * names begin alike, as {@code codec-http} and {@code codec-dns} do.
 */
public final class ModuleTree {
  /** Words that begin this fraction of the module names do not tell them apart. */
  private static final double COMMON_PREFIX_SHARE = 0.75;

  /** The step that stands between a folder's words and those of the modules in it. */
  private static final String SLASH = "/";

  private final TypeGraph graph;
  private final GroupBy groupBy;

  /** A module's types, with the steps that lead to it from the root of the tree. */
  private record Leaf(List<String> steps, List<TypeNode> nodes) {}

  private ModuleTree(TypeGraph graph, GroupBy groupBy) {
    this.graph = graph;
    this.groupBy = groupBy;
  }

  /** Returns the root of the tree, which holds all types. */
  public static Part of(Codebase codebase, TypeGraph graph, GroupBy groupBy) {
    var tree = new ModuleTree(graph, groupBy);
    List<Leaf> leaves = tree.leaves(codebase);
    boolean isOneProgram =
        codebase.behaviour().services().stream()
                .filter(service -> service.isOwn() && service.kind() == Service.Kind.APPLICATION)
                .count()
            < 2;
    Supplier<List<Part>> top =
        () -> {
          List<Part> parts = tree.split(leaves, 0);
          return switch (groupBy) {
            case LAYER -> Layers.byLayer(parts, graph.frontEnds);
            case FEATURE -> Layers.byFeatureEverywhere(parts, graph.frontEnds);
            case AUTO -> isOneProgram ? Layers.byFeatureIfLayered(parts) : parts;
            case MODULE -> parts;
          };
        };
    return new Part(Part.Kind.FOLDER, List.of(), graph.nodes, top);
  }

  private List<Leaf> leaves(Codebase codebase) {
    Map<String, List<TypeNode>> byModule =
        graph.nodes.stream().collect(Collectors.groupingBy(node -> node.type().module()));
    List<BuildModule> modules =
        codebase.modules().stream().filter(module -> byModule.containsKey(module.id())).toList();
    List<List<String>> paths = modules.stream().map(ModuleTree::folders).toList();
    List<String> commonFolders =
        Words.sharedPrefix(
            paths.stream().map(path -> path.subList(0, path.size() - 1)).toList(),
            COMMON_PREFIX_SHARE);
    List<String> prefix = commonPrefix(paths, codebase.name());
    List<Leaf> leaves = new ArrayList<>();
    for (int at = 0; at < modules.size(); at++) {
      List<String> path = paths.get(at);
      List<String> steps = new ArrayList<>();
      for (int depth = 0; depth < path.size(); depth++) {
        boolean isOwnFolder = depth == path.size() - 1;
        List<String> words = withoutPrefix(prefix, Words.lowerCase(path.get(depth)));
        boolean isContainer =
            (commonFolders.contains(path.get(depth)) && !holdsExtensions(words, depth, paths))
                || CommonWords.MODULE_CONTAINERS.containsAll(words);
        if (isOwnFolder || !isContainer) {
          List<String> fresh = words.stream().filter(word -> !steps.contains(word)).toList();
          steps.addAll(
              isOwnFolder ? fresh : Stream.concat(fresh.stream(), Stream.of(SLASH)).toList());
        }
      }
      // A web application's pages lie inside its module's folder, but are no part of that module.
      boolean isWebPages =
          graph.frontEnds.contains(modules.get(at).id())
              && modules.get(at).path().endsWith("/src/main/webapp");
      leaves.add(
          new Leaf(
              isWebPages ? List.of("frontend") : steps,
              Objects.requireNonNull(byModule.get(modules.get(at).id()))));
    }
    return leaves;
  }

  /** Returns the folders down to a module's own. The module at the root goes by its id. */
  private static List<String> folders(BuildModule module) {
    String path = module.path().replaceFirst("/src(/main(/\\w+)?)?$", "");
    return module.path().equals(".")
        ? List.of(module.id().replaceFirst(".*[/:]", ""))
        : List.of(path.split("/", -1));
  }

  /**
   * Returns the words that most module names begin with. For the project's name, half are enough.
   */
  private static List<String> commonPrefix(List<List<String>> paths, String project) {
    List<List<String>> names = new ArrayList<>();
    for (List<String> path : paths) {
      names.add(
          path.stream()
              .map(Words::lowerCase)
              .filter(words -> !CommonWords.MODULE_CONTAINERS.containsAll(words))
              .findFirst()
              .orElse(List.of()));
    }
    List<List<String>> ownNames =
        paths.stream().map(path -> Words.lowerCase(path.get(path.size() - 1))).toList();
    List<String> longest = List.of();
    for (List<List<String>> all : List.of(names, ownNames)) {
      List<String> ofHalf =
          Words.sharedPrefix(all, Math.nextUp(0.5)).stream()
              .takeWhile(Words.key(project)::contains)
              .toList();
      List<String> ofMost =
          all.size() > 2 ? Words.sharedPrefix(all, COMMON_PREFIX_SHARE) : List.of();
      longest =
          Stream.of(longest, ofHalf, ofMost).max(Comparator.comparingInt(List::size)).orElseThrow();
    }
    return longest;
  }

  /** A module that is named after the project keeps that name, as one word. */
  private static List<String> withoutPrefix(List<String> prefix, List<String> words) {
    List<String> rest = Words.withoutPrefix(prefix, words);
    return rest.isEmpty() && !words.isEmpty() ? List.of(String.join("", words)) : rest;
  }

  /** However many extensions there are, their folder sets them apart from the product beside it. */
  private static boolean holdsExtensions(List<String> words, int depth, List<List<String>> paths) {
    return words.size() == 1
        && CommonWords.EXTENSIONS.contains(words.get(0))
        && paths.stream()
            .anyMatch(
                path ->
                    path.size() <= depth
                        || !Words.lowerCase(path.get(depth)).contains(words.get(0)));
  }

  private List<Part> split(List<Leaf> leaves, int depth) {
    List<Part> parts = new ArrayList<>();
    Map<String, List<Leaf>> byStep = new TreeMap<>();
    for (Leaf leaf : leaves) {
      // The module "codec", "codec-http" and the folder "codec/" all belong to one family.
      int at =
          depth < leaf.steps().size() && leaf.steps().get(depth).equals(SLASH) ? depth + 1 : depth;
      if (at >= leaf.steps().size()) {
        parts.add(module(leaf, depth));
      } else {
        byStep
            .computeIfAbsent(
                at > depth ? SLASH + leaf.steps().get(at) : leaf.steps().get(at),
                key -> new ArrayList<>())
            .add(leaf);
      }
    }
    byStep.forEach(
        (step, own) -> parts.add(own.size() == 1 ? module(own.get(0), depth) : family(own, depth)));
    return parts;
  }

  private Part family(List<Leaf> leaves, int depth) {
    List<String> shared = Words.sharedPrefix(leaves.stream().map(Leaf::steps).toList(), 1);
    boolean isFolder = shared.get(shared.size() - 1).equals(SLASH);
    List<TypeNode> nodes = leaves.stream().flatMap(leaf -> leaf.nodes().stream()).toList();
    return new Part(
        isFolder ? Part.Kind.FOLDER : Part.Kind.FAMILY,
        label(shared, depth),
        nodes,
        () -> split(leaves, shared.size()));
  }

  private Part module(Leaf leaf, int depth) {
    List<String> words = label(leaf.steps(), depth);
    boolean staysWhole =
        groupBy == GroupBy.MODULE || graph.frontEnds.contains(leaf.nodes().get(0).type().module());
    return staysWhole
        ? new Part(Part.Kind.MODULE, words, leaf.nodes())
        : new Part(
            Part.Kind.MODULE, words, leaf.nodes(), () -> PackageTree.split(leaf.nodes(), groupBy));
  }

  /** Returns a part's words, without those of the folders that it shares with other parts. */
  private static List<String> label(List<String> steps, int depth) {
    int start =
        steps.subList(0, Math.max(0, Math.min(steps.size() - 1, depth + 1))).lastIndexOf(SLASH) + 1;
    List<String> words =
        steps.subList(start, steps.size()).stream().filter(step -> !step.equals(SLASH)).toList();
    // The name "api" or "core" says little without the folder that it is in.
    boolean needsFolder =
        CommonWords.VAGUE.containsAll(words) || CommonWords.LAYERS.containsAll(words);
    boolean folderSaysMore = start > 1 && !CommonWords.VAGUE.contains(steps.get(start - 2));
    return needsFolder && folderSaysMore
        ? Stream.concat(Stream.of(steps.get(start - 2)), words.stream()).toList()
        : words;
  }
}
