package dev.flashlang.spark.internal.graph;

import dev.flashlang.internal.storage.Column;
import dev.flashlang.internal.table.ColumnRoles;
import dev.flashlang.internal.table.ColumnRoles.Role;
import dev.flashlang.internal.table.Heading;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.DecimalType;
import org.apache.spark.sql.types.NumericType;
import org.apache.spark.sql.types.StructField;

/** The columns of a Dataset: which have a role, and how the others are stored as properties. */
final class SqlColumns {
  private static final List<DataType> WHOLE =
      List.of(DataTypes.ByteType, DataTypes.ShortType, DataTypes.IntegerType, DataTypes.LongType);

  private static final int DIGITS_OF_A_LONG = 18;

  private final List<StructField> fields;
  private final ColumnRoles roles;

  /** Gives out the roles with {@code assignment}, a method of {@link ColumnRoles}. */
  SqlColumns(Dataset<Row> table, Map<Role, String> chosen, Consumer<ColumnRoles> assignment) {
    fields = List.of(table.schema().fields());
    List<Heading> headings = fields.stream().map(field -> Heading.parse(field.name())).toList();
    roles = new ColumnRoles(headings, chosen, role -> "the " + role);
    assignment.accept(roles);
  }

  Optional<StructField> field(Role role) {
    return roles.column(role) < 0 ? Optional.empty() : Optional.of(fields.get(roles.column(role)));
  }

  List<StructField> properties() {
    return IntStream.range(0, fields.size()).filter(roles::isFree).mapToObj(fields::get).toList();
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
}
