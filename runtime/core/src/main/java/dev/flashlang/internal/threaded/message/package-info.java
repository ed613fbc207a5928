/**
 * Carries messages from the workers that send them to their targets, without atomics. Each worker
 * appends to a log of its own that is split into buckets by target. Then one worker takes each
 * bucket, and aggregates every log's part of it in sender order.
 */
@NullMarked
package dev.flashlang.internal.threaded.message;

import org.jspecify.annotations.NullMarked;
