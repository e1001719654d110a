package dev.code2diagram.internal.diagramimport;

import static org.assertj.core.api.Assertions.assertThat;

import dev.code2diagram.internal.emitters.layout.geometry.Rect;
import dev.code2diagram.internal.emitters.view.diagram.Arrow;
import dev.code2diagram.internal.emitters.view.diagram.Box;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** How graph JSON, JSON Canvas and Excalidraw files are recognised and read. */
class JsonFormatsTest {
  private static final String SKETCH =
      """
      {'type':'excalidraw','elements':[
       {'id':'zone','type':'rectangle','x':0,'y':0,'width':500,'height':200},
       {'id':'t0','type':'text','x':10,'y':10,'width':80,'height':25,'text':'Back end'},
       {'id':'a','type':'ellipse','x':20,'y':70,'width':140,'height':80},
       {'id':'t1','type':'text','x':60,'y':95,'width':60,'height':25,'text':'Or\\nders','originalText':'Orders','containerId':'a'},
       {'id':'b','type':'rectangle','x':300,'y':70,'width':140,'height':80},
       {'id':'t2','type':'text','x':330,'y':95,'width':60,'height':25,'text':'Stock'},
       {'id':'gone','type':'text','x':0,'y':300,'width':60,'height':25,'text':'Deleted','isDeleted':true},
       {'id':'e','type':'arrow','x':165,'y':110,'points':[[0,0],[128,0]],'startBinding':{'elementId':'a'}}]}
      """;

  @Test
  void graphJsonTakesBareIdsNestedGroupsAndOtherToolsFieldNames() {
    var read =
        ImportedDiagram.ofJson(
            """
        {'nodes':['web',{'id':'db','label':'Orders'}],
         'groups':[{'id':'cloud','children':['back']},{'id':'back','children':['db']}],
         'links':[{'source':'web','target':'back','label':'HTTPS'}]}""");
    assertThat(read.nodes()).containsExactly("web", "cloud/back/Orders", "cloud", "cloud/back");
    assertThat(read.edges()).containsExactly("web > back: HTTPS");
    assertThat(read.warnings()).isEmpty();
  }

  @Test
  void anUnknownFieldIsNamedOnceWithASuggestion() {
    assertThat(
            ImportedDiagram.ofJson("{'nodes':[{'id':'a','lable':'A'},{'id':'b','lable':'B'}]}")
                .warnings())
        .singleElement()
        .asString()
        .contains("nodes[0]", "'lable' is ignored", "did you mean 'label'?");
  }

  @ParameterizedTest
  @CsvSource({
    "graph, DEPENDS",
    "sequence, CALL",
    "class, HOLDS",
    "entity, ONE_TO_MANY",
    "mindmap, CONTAINS"
  })
  void eachKindOfDiagramHasItsDefaultKindOfEdge(String kind, Arrow.Kind edge) {
    var read =
        ImportedDiagram.ofJson(
            "{'kind':'" + kind + "','nodes':['a','b'],'edges':[{'from':'a','to':'b'}]}");
    assertThat(read.diagram().arrows()).map(Arrow::kind).containsExactly(edge);
  }

  @Test
  void fieldsAndMethodsAreSplitIntoTheirParts() {
    var read =
        ImportedDiagram.ofJson(
            "{'kind':'class','nodes':[{'id':'a','fields':['PK id: bigint'],'methods':['+ total(tax): Money']}]}");
    assertThat(read.node("a").compartments)
        .containsExactly(
            List.of(new Box.Row("PK", "id", null, "bigint")),
            List.of(new Box.Row("+", "total", "tax", "Money")));
  }

  @ParameterizedTest
  @CsvSource({
    "red, coral",
    "LightBlue, blue",
    "#ABC, #aabbcc",
    "#11223344, #112233",
    "'rgb(255, 0, 16)', #ff0010"
  })
  void coloursMayBeWrittenAsInCss(String written, String colour) {
    assertThat(
            ImportedDiagram.ofJson("{'nodes':[{'id':'a','color':'" + written + "'}]}")
                .node("a")
                .colour)
        .isEqualTo(colour);
  }

  @ParameterizedTest
  @CsvSource({
    "https://example.org/a b, https://example.org/a%20b",
    "docs/a.md, docs/a.md",
    "javascript:alert(1), ''",
    "'data:text/html,x', ''"
  })
  void onlyALinkThatRunsNoScriptIsKept(String written, String kept) {
    var read = ImportedDiagram.ofJson("{'nodes':[{'id':'a','link':'" + written + "'}]}");
    assertThat(((Box) read.diagram().nodes().get(0)).link()).isEqualTo(kept);
    assertThat(read.warnings()).hasSize(kept.isEmpty() ? 1 : 0);
  }

  @Test
  void aCanvasKeepsItsPlacesAndItsGroupsHoldWhatLiesInside() {
    var read =
        ImportedDiagram.ofJson(
            """
        {'nodes':[
          {'id':'g','type':'group','label':'Plan','x':0,'y':0,'width':400,'height':200},
          {'id':'a','type':'text','text':'# Buy\\n**two** [[notes|pens]]','color':'4','x':20,'y':40,'width':100,'height':60},
          {'id':'b','type':'file','file':'notes/Shop.md','x':600,'y':40,'width':100,'height':60}],
         'edges':[{'id':'e','fromNode':'a','toNode':'b','label':'see','toEnd':'none'}]}""");
    assertThat(read.nodes()).containsExactly("Plan", "Plan/Buy", "Shop");
    assertThat(read.node("a").subtitle).isEqualTo("two pens");
    assertThat(read.node("a").colour).isEqualTo("green");
    assertThat(read.node("a").bounds()).isEqualTo(new Rect(20, 40, 100, 60));
    assertThat(read.edges()).containsExactly("a > b: see");
    assertThat(read.diagram().arrows()).map(Arrow::head).containsExactly(Arrow.Head.NONE);
  }

  @Test
  void aSketchBecomesNodesGroupsAndEdges() {
    var read = ImportedDiagram.ofJson(SKETCH);
    assertThat(read.nodes())
        .containsExactlyInAnyOrder("Back end", "Back end/Orders", "Back end/Stock");
    assertThat(read.node("a").shape).isEqualTo(Box.Style.ELLIPSE);
    assertThat(read.edges()).containsExactly("a > b");
  }

  @Test
  void anArrowThatEndsFarFromAnyShapeIsNoEdge() {
    assertThat(ImportedDiagram.ofJson(SKETCH.replace("[128,0]", "[60,400]")).edges()).isEmpty();
  }

  @Test
  void anObsidianNoteIsReadLikeTheSceneInsideIt() {
    var read =
        ImportedDiagram.ofJson(
            "---\nexcalidraw-plugin: parsed\n---\n# Drawing\n```json\n" + SKETCH + "```\n");
    assertThat(read.nodes()).isEqualTo(ImportedDiagram.ofJson(SKETCH).nodes());
  }
}
