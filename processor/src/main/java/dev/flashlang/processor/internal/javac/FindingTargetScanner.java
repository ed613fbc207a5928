package dev.flashlang.processor.internal.javac;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.ArrayAccessTree;
import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.BlockTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.CompoundAssignmentTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.LineMap;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.UnaryTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.SourcePositions;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import com.sun.source.util.Trees;
import dev.flashlang.processor.internal.diagnostic.Site.Focus;
import dev.flashlang.processor.internal.javac.FindingTarget.Range;
import dev.flashlang.processor.internal.javac.FindingTarget.Scope;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/** Fills a {@link TreeIndex} from the tree of a top-level class. */
final class FindingTargetScanner
    extends TreePathScanner<@Nullable Void, FindingTargetScanner.Context> {
  /** What lies around a tree. */
  record Context(Scope scope, Range statement, Set<String> suppressed) {}

  private final Trees trees;
  private final Hierarchy hierarchy;
  private final CompilationUnitTree unit;
  private final SourcePositions positions;
  private final TreeIndex index;

  FindingTargetScanner(
      Trees trees, Hierarchy hierarchy, CompilationUnitTree unit, TreeIndex index) {
    this.trees = trees;
    this.hierarchy = hierarchy;
    this.unit = unit;
    this.positions = trees.getSourcePositions();
    this.index = index;
  }

  void scanClass(TreePath path) {
    Tree tree = path.getLeaf();
    scan(path, new Context(new Scope("", "", tree), linesOf(tree), Set.of()));
  }

  @Override
  public @Nullable Void scan(@Nullable Tree tree, Context context) {
    if (!(tree instanceof StatementTree) || start(tree) < 0) {
      return super.scan(tree, context);
    }
    var inside = new Context(context.scope(), linesOf(tree), context.suppressed());
    if (!(tree instanceof BlockTree)) {
      add(Focus.LINE, "", tree, inside);
    }
    return super.scan(tree, inside);
  }

  @Override
  public @Nullable Void visitClass(ClassTree tree, Context context) {
    if (!(trees.getElement(getCurrentPath()) instanceof TypeElement type)) {
      return null;
    }
    String name = hierarchy.nameOf(type);
    Context inside = declare(tree, new Scope(name, "<init>", tree), context);
    index.addClass(name, type, tree);
    add(Focus.CLASS, "", tree, inside);
    return scan(tree.getMembers(), inside);
  }

  @Override
  public @Nullable Void visitMethod(MethodTree tree, Context context) {
    var scope = new Scope(context.scope().className(), tree.getName().toString(), tree);
    Context inside = declare(tree, scope, context);
    add(Focus.LINE, "", tree, inside);
    scan(tree.getParameters(), inside);
    return scan(tree.getBody(), inside);
  }

  @Override
  public @Nullable Void visitVariable(VariableTree tree, Context context) {
    Context inside = declare(tree, context.scope(), context);
    if (getCurrentPath().getParentPath().getLeaf() instanceof ClassTree) {
      add(Focus.FIELD, tree.getName(), tree, inside);
      if (tree.getInitializer() != null) {
        add(Focus.ASSIGNMENT, tree.getName(), tree.getInitializer(), inside);
      }
    }
    return scan(tree.getInitializer(), inside);
  }

  @Override
  public @Nullable Void visitLambdaExpression(LambdaExpressionTree tree, Context context) {
    var scope = new Scope(context.scope().className(), context.scope().method(), tree);
    var inside = new Context(scope, linesOf(tree), context.suppressed());
    index.addLambda(tree, new Range(start(tree), positions.getEndPosition(unit, tree)));
    add(Focus.LINE, "", tree, inside);
    return scan(tree.getBody(), inside);
  }

  @Override
  public @Nullable Void visitAnnotation(AnnotationTree tree, Context context) {
    return null;
  }

  @Override
  public @Nullable Void visitAssignment(AssignmentTree tree, Context context) {
    addAssignment(tree.getVariable(), context);
    return super.visitAssignment(tree, context);
  }

  @Override
  public @Nullable Void visitCompoundAssignment(CompoundAssignmentTree tree, Context context) {
    addAssignment(tree.getVariable(), context);
    return super.visitCompoundAssignment(tree, context);
  }

  @Override
  public @Nullable Void visitUnary(UnaryTree tree, Context context) {
    switch (tree.getKind()) {
      case PREFIX_INCREMENT, PREFIX_DECREMENT, POSTFIX_INCREMENT, POSTFIX_DECREMENT ->
          addAssignment(tree.getExpression(), context);
      default -> {}
    }
    return super.visitUnary(tree, context);
  }

  @Override
  public @Nullable Void visitBinary(BinaryTree tree, Context context) {
    if (tree.getKind() == Tree.Kind.EQUAL_TO || tree.getKind() == Tree.Kind.NOT_EQUAL_TO) {
      add(Focus.COMPARISON, "", tree, endLine(tree.getLeftOperand()), context);
    }
    return super.visitBinary(tree, context);
  }

  @Override
  public @Nullable Void visitNewClass(NewClassTree tree, Context context) {
    add(Focus.CALL, "<init>", tree, context);
    return super.visitNewClass(tree, context);
  }

  @Override
  public @Nullable Void visitMemberReference(MemberReferenceTree tree, Context context) {
    add(Focus.CALL, tree.getName(), tree, context);
    return super.visitMemberReference(tree, context);
  }

  @Override
  public @Nullable Void visitMemberSelect(MemberSelectTree tree, Context context) {
    super.visitMemberSelect(tree, context);
    addUse(tree.getIdentifier(), tree, context);
    return null;
  }

  @Override
  public @Nullable Void visitIdentifier(IdentifierTree tree, Context context) {
    addUse(tree.getName(), tree, context);
    return null;
  }

  private void addUse(CharSequence name, Tree tree, Context context) {
    Tree parent = getCurrentPath().getParentPath().getLeaf();
    if (parent instanceof MethodInvocationTree call && call.getMethodSelect().equals(tree)) {
      add(Focus.CALL, name, tree, endLine(tree), context);
    } else if (isField(getCurrentPath())
        && !(parent instanceof AssignmentTree write && write.getVariable().equals(tree))) {
      add(Focus.READ, name, tree, endLine(tree), context);
    }
  }

  private void addAssignment(ExpressionTree variable, Context context) {
    if (variable instanceof ParenthesizedTree parenthesized) {
      addAssignment(parenthesized.getExpression(), context);
    } else if (variable instanceof MemberSelectTree field) {
      add(Focus.ASSIGNMENT, field.getIdentifier(), leftmost(variable), context);
    } else if (variable instanceof ArrayAccessTree) {
      add(Focus.ASSIGNMENT, "", leftmost(variable), context);
    } else if (variable instanceof IdentifierTree field
        && isField(new TreePath(getCurrentPath(), field))) {
      add(Focus.ASSIGNMENT, field.getName(), field, context);
    }
  }

  /** The caret of {@code a.b().c} would sit at its last dot, and that of {@code a} at its start. */
  private static Tree leftmost(Tree tree) {
    if (tree instanceof MemberSelectTree select) {
      return leftmost(select.getExpression());
    }
    if (tree instanceof ArrayAccessTree access) {
      return leftmost(access.getExpression());
    }
    return tree instanceof MethodInvocationTree call ? leftmost(call.getMethodSelect()) : tree;
  }

  private boolean isField(TreePath path) {
    Element element = trees.getElement(path);
    return element != null && element.getKind() == ElementKind.FIELD;
  }

  /** Records the declaration at the current path, and returns the context inside it. */
  private Context declare(Tree tree, Scope scope, Context context) {
    Element element = trees.getElement(getCurrentPath());
    Set<String> suppressed = context.suppressed();
    if (element != null) {
      SuppressWarnings annotation = element.getAnnotation(SuppressWarnings.class);
      if (annotation != null) {
        suppressed = new HashSet<>(suppressed);
        suppressed.addAll(List.of(annotation.value()));
      }
      index.addDeclaration(element, new DeferredReport.Place(unit, tree, start(tree), suppressed));
    }
    return new Context(scope, linesOf(tree), suppressed);
  }

  private void add(Focus focus, CharSequence name, Tree tree, Context context) {
    add(focus, name, tree, lineAt(start(tree)), context);
  }

  private void add(Focus focus, CharSequence name, Tree tree, long line, Context context) {
    var place = new DeferredReport.Place(unit, tree, start(tree), context.suppressed());
    index.add(
        new FindingTarget(
            focus, name.toString(), context.scope(), line, context.statement(), place));
  }

  private Range linesOf(Tree tree) {
    return new Range(lineAt(start(tree)), endLine(tree));
  }

  private long endLine(Tree tree) {
    return lineAt(Math.max(positions.getEndPosition(unit, tree) - 1, start(tree)));
  }

  private long start(Tree tree) {
    return positions.getStartPosition(unit, tree);
  }

  /** Under {@code -g:none} javac keeps no lines, and a finding has none to look for either. */
  private long lineAt(long offset) {
    LineMap lines = unit.getLineMap();
    return offset < 0 || lines == null ? 0 : lines.getLineNumber(offset);
  }
}
