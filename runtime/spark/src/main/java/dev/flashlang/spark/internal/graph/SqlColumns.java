package dev.flashlang.spark.internal.graph;

import dev.flashlang.internal.storage.Column;
import dev.flashlang.internal.text.Spelling;
import dev.flashlang.internal.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.DecimalType;
import org.apache.spark.sql.types.NumericType;
import org.apache.spark.sql.types.StructField;
import org.jspecify.annotations.Nullable;

/** Gives the columns of a Dataset their roles. Those left over are properties. */
final class SqlColumns {
  private static final List<DataType> WHOLE =
      List.of(DataTypes.ByteType, DataTypes.ShortType, DataTypes.IntegerType, DataTypes.LongType);

  private static final int DIGITS_OF_A_LONG = 18;

  private final String what;
  private final List<StructField> all;
  private final List<StructField> free;

  /** Takes the Dataset, and what it holds for the messages. */
  SqlColumns(Dataset<Row> table, String what) {
    this.what = what;
    all = List.of(table.schema().fields());
    free = new ArrayList<>(all);
  }

  /** Returns the expression for a column, whatever characters its name has. */
  static org.apache.spark.sql.Column cast(StructField field, DataType type) {
    return new org.apache.spark.sql.Column("`" + field.name().replace("`", "``") + "`").cast(type);
  }

  static boolean isWhole(StructField field) {
    return WHOLE.contains(field.dataType())
        || (field.dataType() instanceof DecimalType decimal
            && decimal.scale() == 0
            && decimal.precision() <= DIGITS_OF_A_LONG);
  }

  /** Returns how a property is stored. What is neither a number nor a boolean becomes its text. */
  static Column.Type typeOf(StructField field) {
    DataType type = field.dataType();
    if (type.equals(DataTypes.BooleanType)) {
      return Column.Type.BOOLEAN;
    } else if (isWhole(field)) {
      return type.defaultSize() <= Integer.BYTES ? Column.Type.INT : Column.Type.LONG;
    } else if (type.equals(DataTypes.FloatType)) {
      return Column.Type.FLOAT;
    }
    return type instanceof NumericType ? Column.Type.DOUBLE : Column.Type.STRING;
  }

  static DataType sparkType(Column.Type type) {
    return switch (type) {
      case BOOLEAN -> DataTypes.BooleanType;
      case INT -> DataTypes.IntegerType;
      case LONG -> DataTypes.LongType;
      case FLOAT -> DataTypes.FloatType;
      case DOUBLE -> DataTypes.DoubleType;
      case STRING -> DataTypes.StringType;
    };
  }

  /**
   * Takes the column that the user chose, or else one with a usual name.
   *
   * @throws IllegalArgumentException if the chosen one is missing
   */
  Optional<StructField> take(@Nullable String chosen, String... usual) {
    Optional<StructField> found =
        (chosen == null ? Stream.of(usual) : Stream.of(chosen))
            .flatMap(name -> free.stream().filter(field -> field.name().equalsIgnoreCase(name)))
            .findFirst();
    if (chosen != null && found.isEmpty()) {
      throw lack(
          "column " + Text.quote(chosen),
          Spelling.hint(chosen, free.stream().map(StructField::name).toList()));
    }
    found.ifPresent(free::remove);
    return found;
  }

  /** Takes the first column that has no role yet. */
  StructField takeNext(String role) {
    if (free.isEmpty()) {
      throw lack("column for the " + role, "");
    }
    return free.remove(0);
  }

  List<StructField> rest() {
    return List.copyOf(free);
  }

  private IllegalArgumentException lack(String missing, String hint) {
    String names =
        all.stream().map(field -> Text.printable(field.name())).collect(Collectors.joining(", "));
    return new IllegalArgumentException(
        "the %s have no %s.%s Their columns are: %s.".formatted(what, missing, hint, names));
  }
}
