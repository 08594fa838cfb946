-- What was published, and which run stands for each of a week's invoices. It is only ever added to, and the latest
-- entry for an invoice holds.
CREATE TABLE ops.publication (
    entry_id int NOT NULL PRIMARY KEY,
    trading_period varchar(10) NOT NULL,
    run_id int NOT NULL,
    entry_type varchar(10) NOT NULL
        CONSTRAINT ck_entry_type CHECK (entry_type IN ('published', 'named', 'stated', 'assumed', 'retired')),
    adjustment_number int NULL, -- null where the run was only published
    recorded_by nvarchar(128) NOT NULL,
    recorded_at datetime2 NOT NULL,
    reason nvarchar(1000) NULL, -- why the period was retired
    emptied_load_id int NULL -- the last load, if it was retired with no data left
);

-- Null in a statement that does not say which invoice it is for.
ALTER TABLE market.weekly_statement ADD adjustment_number int NULL;
GO

-- The run from which a week's first named adjustment was measured was its invoice 0.
WITH published AS (
    SELECT
        run.run_id, run.trading_period, run.started_by, scope.adjustment_number, scope.adjusted_run_id,
        COALESCE(run.finished_at, run.started_at) AS finished_at,
        MIN(CASE WHEN scope.adjustment_number IS NOT NULL THEN run.run_id END) OVER (PARTITION BY run.trading_period)
            AS first_named_run_id
    FROM ops.run AS run
    JOIN ops.run_scope AS scope ON scope.run_id = run.run_id
    WHERE run.status = 'succeeded' AND run.is_trial = 0
)
INSERT INTO ops.publication (
    entry_id, trading_period, run_id, entry_type, adjustment_number, recorded_by, recorded_at)
SELECT
    ROW_NUMBER() OVER (ORDER BY published.run_id, entered.place),
    published.trading_period,
    CASE WHEN entered.entry_type = 'assumed' THEN published.adjusted_run_id ELSE published.run_id END,
    entered.entry_type,
    CASE entered.entry_type WHEN 'assumed' THEN 0 WHEN 'named' THEN published.adjustment_number END,
    published.started_by, published.finished_at
FROM published
CROSS JOIN (VALUES (1, 'assumed'), (2, 'published'), (3, 'named')) AS entered (place, entry_type)
WHERE entered.entry_type = 'published'
    OR (entered.entry_type = 'named' AND published.adjustment_number IS NOT NULL)
    OR (entered.entry_type = 'assumed'
        AND published.run_id = published.first_named_run_id AND published.adjusted_run_id IS NOT NULL);
