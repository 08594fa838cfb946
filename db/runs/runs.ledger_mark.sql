-- How far each record has got. While none has moved, nobody has done anything.
CREATE OR ALTER VIEW runs.ledger_mark AS
SELECT
    (SELECT MAX(load_id) FROM ops.file_load) AS load_id,
    (SELECT MAX(run_id) FROM ops.run) AS run_id,
    (SELECT MAX(entry_id) FROM ops.publication) AS entry_id,
    (SELECT COUNT(*) FROM ops.disagreement_note) AS notes,
    (SELECT COUNT(*) + COUNT(revoked_at) FROM report.acknowledgement) AS acknowledgements,
    (SELECT MAX(GREATEST(drafted_at, COALESCE(approved_at, drafted_at))) FROM ops.month_close) AS closed_at,
    (SELECT MAX(change_id) FROM people.account_change) AS change_id;
