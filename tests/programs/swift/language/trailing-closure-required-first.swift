func load(work: () -> Void, done: (() -> Void)? = nil) {
  print("work")
  work()
  print("done")
  done?()
}
load { print("only") }
load { print("first") } done: { print("second") }

func fetch(start: () -> Void, fail: () -> Void = { print("no fail") }, end: () -> Void = { print("no end") }) {
  start()
  fail()
  end()
}
fetch { print("start") }
fetch { print("start") } fail: { print("fail") }
fetch { print("start") } end: { print("end") }
