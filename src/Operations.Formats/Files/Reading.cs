using Operations.Roads;

namespace Operations.Formats.Files;

/// <summary>The user's answers going into one reading of a file, and the questions and warnings coming out.</summary>
internal sealed class Reading(IReadOnlyDictionary<string, string> answers)
{
    private readonly Dictionary<string, string> _answers = answers
        .Where(answer => !string.IsNullOrWhiteSpace(answer.Value))
        .DistinctBy(answer => answer.Key.Trim(), StringComparer.OrdinalIgnoreCase)
        .ToDictionary(answer => answer.Key.Trim(), answer => answer.Value.Trim(), StringComparer.OrdinalIgnoreCase);

    private readonly Dictionary<string, Question> _questions = [];

    public List<string> Warnings { get; } = [];

    public IReadOnlyList<Question> Questions => [.. _questions.Values];

    public string? AnswerTo(string key) => _answers.GetValueOrDefault(key);

    /// <summary>Notes the question, and gives the user's answer, or else the question's own; null leaves it open.</summary>
    public string? Ask(Question question)
    {
        if (AnswerTo(question.Key) is { } given)
        {
            var choice = question.Choices.FirstOrDefault(choice => choice.Value.Equals(given, StringComparison.OrdinalIgnoreCase));
            question =
                choice is not null || question.Choices.Count == 0
                    ? question with
                    {
                        Answer = choice?.Value ?? given,
                    }
                    : throw new BadInputException(
                        $"\"{given}\" is no answer to {question.Key}. "
                            + $"Use one of: {string.Join(", ", question.Choices.Select(choice => choice.Value))}."
                    );
        }

        // Tables may share a key; one that is left open must not be hidden by another that is settled.
        if (!_questions.TryGetValue(question.Key, out var known) || (known.Answer is not null && question.Answer is null))
        {
            _questions[question.Key] = question;
        }

        return question.Answer;
    }

    public void Warn(string warning)
    {
        if (!Warnings.Contains(warning))
        {
            Warnings.Add(warning);
        }
    }
}
