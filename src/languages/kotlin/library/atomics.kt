package java.util.concurrent.atomic

open class AtomicReference<V>(initialValue: V = null) {
    private var held = initialValue
    internal open fun isSame(a: V, b: V): Boolean = a === b
    private external fun store(value: V)
    external fun get(): V
    external fun set(newValue: V)
    fun lazySet(newValue: V) = set(newValue)
    external fun getAndSet(newValue: V): V
    fun compareAndExchange(expectedValue: V, newValue: V): V = sync(this).let { held }.also { if (isSame(it, expectedValue)) store(newValue) }
    fun compareAndSet(expectedValue: V, newValue: V): Boolean = isSame(compareAndExchange(expectedValue, newValue), expectedValue)
    private fun retried(function: (V) -> V): Pair<V, V> {
        while (true) {
            val old = get()
            val new = function(old)
            if (compareAndSet(old, new)) return old to new
        }
    }
    fun getAndUpdate(updateFunction: (V) -> V): V = retried(updateFunction).first
    fun updateAndGet(updateFunction: (V) -> V): V = retried(updateFunction).second
    fun getAndAccumulate(x: V, accumulatorFunction: (V, V) -> V): V = getAndUpdate { accumulatorFunction(it, x) }
    fun accumulateAndGet(x: V, accumulatorFunction: (V, V) -> V): V = updateAndGet { accumulatorFunction(it, x) }
    override fun toString(): String = "${get()}"
}
class AtomicBoolean(initialValue: Boolean = false) : AtomicReference<Boolean>(initialValue)
/** An AtomicInteger or an AtomicLong. */
internal open class AtomicNumber<V>(initialValue: V) : AtomicReference<V>(initialValue) {
    internal override fun isSame(a: V, b: V): Boolean = a == b
    external fun getAndAdd(delta: V): V
    external fun addAndGet(delta: V): V
    external fun getAndIncrement(): V
    external fun getAndDecrement(): V
    external fun incrementAndGet(): V
    external fun decrementAndGet(): V
    fun toInt(): Int = get().toInt()
    fun toLong(): Long = get().toLong()
}
class AtomicInteger(initialValue: Int = 0) : AtomicNumber<Int>(initialValue)
class AtomicLong(initialValue: Long = 0) : AtomicNumber<Long>(initialValue)
class LongAdder : AtomicNumber<Long>(0L) {
    fun add(x: Long): Unit = addAndGet(x)
    fun increment() = add(1)
    fun decrement() = add(-1)
    fun sum(): Long = get()
    fun reset() = set(0L)
    fun sumThenReset(): Long = getAndSet(0L)
}
class AtomicIntegerArray(length: Int) {
    private val cells = unchecked(List(length) { AtomicInteger() })
    private fun at(index: Int): AtomicInteger = sameName(cells[index], this)
    fun length(): Int = cells.size
    operator fun get(index: Int): Int = at(index).get()
    operator fun set(index: Int, value: Int) = at(index).set(value)
    fun addAndGet(index: Int, delta: Int): Int = at(index).addAndGet(delta)
    fun incrementAndGet(index: Int): Int = addAndGet(index, 1)
    fun getAndIncrement(index: Int): Int = incrementAndGet(index) - 1
    fun compareAndSet(index: Int, expected: Int, value: Int): Boolean = at(index).compareAndSet(expected, value)
    override fun toString(): String = "$cells"
}
