def same(ours, theirs):
    assert ours.parent() is theirs.parent()
    assert ours == theirs
