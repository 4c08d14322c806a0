import os
import shutil
import time
from concurrent.futures import ProcessPoolExecutor
from multiprocessing import get_context

import pytest
from support import EXAMPLES, MICHAELIS_MENTEN

import flowlaw
from flowlaw.isolation import worker

MODELS = [MICHAELIS_MENTEN, EXAMPLES / "lac_operon.xml", EXAMPLES / "missing.xml"]


def summary(batch):
    return [[record["id"] for record in outcome.reduced] or outcome.error for outcome in batch]


EXPECTED = [["E"], ["O"], "cannot read the file: no such file"]


def test_any_executor_will_do(tmp_path):
    with ProcessPoolExecutor(2, get_context("spawn")) as pool:
        assert summary(flowlaw.reduce_many(MODELS, tmp_path, executor=pool)) == EXPECTED


def test_a_local_dask_cluster(tmp_path):
    distributed = pytest.importorskip("distributed")
    with distributed.Client(
        n_workers=2, threads_per_worker=1, dashboard_address=None, host="127.0.0.1"
    ) as client:
        assert (
            summary(flowlaw.reduce_many(MODELS, tmp_path, executor=client.get_executor()))
            == EXPECTED
        )
    assert len(list(tmp_path.glob("*.reduced.xml"))) == 2


def test_a_model_that_hangs_does_not_stop_the_others(tmp_path):
    os.mkfifo(tmp_path / "never.xml")
    batch = flowlaw.reduce_many(
        [tmp_path / "never.xml", MICHAELIS_MENTEN], tmp_path, jobs=2, seconds=10, check=False
    )
    assert summary(batch) == ["it took more than 10 s", ["E"]]


def test_a_worker_starts_again_after_a_crash():
    with pytest.raises(flowlaw.WorkerError, match="crashed"):
        worker().call(os._exit, 1, seconds=60)
    with pytest.raises(flowlaw.WorkerError, match="more than"):
        worker().call(time.sleep, 60, seconds=0.1)
    assert worker().call(abs, -3, seconds=60) == 3


def test_models_of_one_name_get_outputs_of_their_own(tmp_path):
    for folder, example in (("a", MODELS[0]), ("b", MODELS[1])):
        (tmp_path / folder).mkdir()
        shutil.copy(example, tmp_path / folder / "model.xml")
    flowlaw.reduce_many([tmp_path / "a", tmp_path / "b"], tmp_path / "out", check=False)
    assert sorted(path.name for path in (tmp_path / "out").iterdir()) == [
        "model-2.reduced.xml",
        "model.reduced.xml",
    ]
