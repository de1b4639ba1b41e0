//! Publishing destroys nothing but its own earlier dataset, and only when the new one is whole.

use super::*;

#[test]
fn an_earlier_dataset_is_replaced_whole() {
    let earlier = converted_with("oostwoud.txt", "Veenhoek", "Oostwoud");
    let dataset = published(&[earlier.path()], &[]);
    fs::write(dataset.path().join(".DS_Store"), "").unwrap();
    let out = converted(&transcript());
    succeeded(publish(&[out.path()], dataset.path(), &[]));
    assert!(files(dataset.path()) == files(published(&[out.path()], &[]).path()));
}

#[test]
fn a_dataset_within_its_input_is_not_published_again() {
    let out = converted(&transcript());
    let dataset = out.path().join("dataset");
    succeeded(publish(&[out.path()], &dataset, &["--facts-only"]));
    let first = files(out.path());
    succeeded(publish(&[out.path()], &dataset, &["--facts-only"]));
    assert!(files(out.path()) == first);
}

#[test]
fn other_peoples_files_are_left_alone() {
    let out = converted(&transcript());
    let check = |folder: &Path, reason| {
        let before = files(folder);
        refused(publish(&[out.path()], folder, &[]), 2, reason);
        assert!(files(folder) == before);
    };
    check(out.path(), "holds an input");
    check(
        converted(&transcript()).path(),
        "neither empty nor a dataset",
    );
    check(&out.path().join("runs.csv"), "not a folder");
    for (name, content, reason) in [
        ("data/notes.txt", "mine", "data/notes.txt was added"),
        ("data/README.md", "mine", "data/README.md was edited"),
        (
            "bag-info.txt",
            "Bag-Software-Agent: other",
            "neither empty nor",
        ),
        ("bag-info.txt", "Bvs-Dataset-Format: 2", "newer bvs"),
    ] {
        let dataset = published(&[out.path()], &[]);
        fs::write(dataset.path().join(name), content).unwrap();
        check(dataset.path(), reason);
    }
}

#[test]
fn a_refusal_leaves_the_earlier_dataset() {
    let out = converted(&transcript());
    let dataset = published(&[out.path()], &[]);
    let before = files(dataset.path());
    refused(
        publish(&[out.path()], dataset.path(), &["--strict"]),
        1,
        "veenhoek: 1 error",
    );

    let other = tempfile::tempdir().unwrap();
    let inputs = [out.path(), other.path()];
    refused(
        publish(&inputs, dataset.path(), &[]),
        3,
        "holds no regulation",
    );
    fs::write(other.path().join("cut.xml"), "<regulation>\n<posts>").unwrap();
    refused(publish(&inputs, dataset.path(), &[]), 3, "cut.xml: line 2");
    assert!(files(dataset.path()) == before);
}
