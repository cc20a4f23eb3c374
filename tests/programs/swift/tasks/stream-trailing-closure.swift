let ones = AsyncStream { 1 }
for await one in ones.prefix(2) { print(one) }

let words = AsyncStream<String> { "word" }
for await word in words.prefix(1) { print(word) }

let empty = AsyncStream<Int> { nil }
for await _ in empty { print("never") }

let slow = AsyncStream {
  await Task.yield()
  return 2
} onCancel: {
  print("cancelled")
}
for await two in slow.prefix(1) { print(two) }

let throwing = AsyncThrowingStream { 3 }
for try await three in throwing.prefix(1) { print(three) }
