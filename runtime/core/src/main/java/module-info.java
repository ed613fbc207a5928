/** The language, graph storage and the threaded engine. */
@SuppressWarnings("module") // the modules that share its internals are built after it
module dev.flashlang {
  requires transitive dev.flashlang.annotations;
  requires static org.jspecify;

  exports dev.flashlang;
  exports dev.flashlang.kernel;
  exports dev.flashlang.internal.threaded to
      dev.flashlang.io,
      dev.flashlang.jgrapht;
  exports dev.flashlang.internal.parallel to
      dev.flashlang.io;
  exports dev.flashlang.internal.storage to
      dev.flashlang.io,
      dev.flashlang.jgrapht;
  exports dev.flashlang.internal.storage.heap to
      dev.flashlang.io;
  exports dev.flashlang.internal.storage.segment to
      dev.flashlang.io;
  exports dev.flashlang.internal.table to
      dev.flashlang.io;
  exports dev.flashlang.internal.text to
      dev.flashlang.io;
}
