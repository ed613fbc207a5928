package dev.flashlang.spark.internal.cluster;

import com.esotericsoftware.kryo.DefaultSerializer;
import com.esotericsoftware.kryo.serializers.JavaSerializer;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.util.function.UnaryOperator;

/** Holds a value in Spark's storage, which spills and moves it through {@link Codec}. */
@DefaultSerializer(JavaSerializer.class)
final class StoredValue implements Serializable {
  private transient Object value;

  StoredValue(Object value) {
    this.value = value;
  }

  Object value() {
    return value;
  }

  private void writeObject(ObjectOutputStream out) throws IOException {
    out.defaultWriteObject();
    Codec.write(value, UnaryOperator.identity(), out);
  }

  private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
    in.defaultReadObject();
    value = Codec.read(in, Codec.taskLoader(), UnaryOperator.identity());
  }
}
