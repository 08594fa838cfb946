-- The loads that stand withdrawn, each with the load that did it. A withdrawal can itself be withdrawn.
CREATE OR ALTER VIEW facts.withdrawn_load AS
SELECT undoing.withdrawn_load_id AS load_id, MIN(undoing.load_id) AS withdrawal_load_id
FROM ops.load_withdrawal AS undoing
WHERE undoing.load_id NOT IN (SELECT undone.withdrawn_load_id FROM ops.load_withdrawal AS undone)
GROUP BY undoing.withdrawn_load_id;
