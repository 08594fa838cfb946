-- Each item of each review of the Maximum Reserve Capacity Price, with its change on the review before (clause 4.16.4).
-- Grain: review_date, item
-- Dated by: review_date
CREATE OR ALTER VIEW report.price_review AS
WITH assessed AS (
    SELECT review_date, item, assessed_value, note
    FROM market.price_review
    WHERE retired_load_id IS NULL
),
review AS (
    SELECT
        review_date,
        LAG(review_date) OVER (ORDER BY review_date) AS previous_date
    FROM assessed
    GROUP BY review_date
),
required AS (
    SELECT
        CAST(limb.item AS nvarchar(64)) AS item,
        limb.clause
    FROM (VALUES
        ('gas_lateral', '4.16.4(e)'),
        ('fixed_om', '4.16.4(f)'),
        ('margin', '4.16.4(g)')
    ) AS limb (item, clause)
),
listed AS (
    SELECT review_date, item FROM assessed
    UNION
    SELECT review.review_date, required.item FROM review CROSS JOIN required
),
judged AS (
    SELECT
        listed.review_date, listed.item, assessed.assessed_value,
        earlier.assessed_value AS previous_value,
        assessed.note, required.clause,
        CASE
            WHEN listed.review_date < provision.from_date THEN 'not_in_force'
            WHEN assessed.assessed_value IS NOT NULL THEN 'assessed'
            WHEN required.item IS NOT NULL THEN 'unassessed'
            ELSE 'not_applicable'
        END AS outcome
    FROM listed
    JOIN review ON review.review_date = listed.review_date
    JOIN rulebook.provision AS provision ON provision.clause = '4.16.4(e)-(g)'
    LEFT JOIN required ON required.item = listed.item
    LEFT JOIN assessed
        ON assessed.review_date = listed.review_date
        AND assessed.item = listed.item
    LEFT JOIN assessed AS earlier
        ON earlier.review_date = review.previous_date
        AND earlier.item = listed.item
)
SELECT
    review_date, item, assessed_value, previous_value,
    CAST(assessed_value - previous_value AS decimal(16, 4)) AS value_change,
    note,
    CAST(outcome AS varchar(20)) AS outcome,
    CAST(COALESCE(clause, '4.16.4') AS varchar(40)) AS clause,
    CAST(CASE outcome
        WHEN 'not_in_force' THEN 'The review came before this wording commenced.'
        WHEN 'assessed' THEN 'The review assessed this item.'
        WHEN 'unassessed' THEN 'The review must assess this item, and gives no value for it.'
        ELSE 'The item has no value, and is not one of the three that are checked.'
    END AS varchar(400)) AS reason
FROM judged;
